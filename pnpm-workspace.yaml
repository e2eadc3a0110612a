packages:
  - packages/*
  - apps/*
ignoredBuiltDependencies:
  - esbuild
ignoredOptionalDependencies:
  - msgpackr-extract
