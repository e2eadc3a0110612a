// How changesets writes a changelog: the text of each changeset, without its commit and without the dependencies' versions.
export default {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replace(/\n(?=.)/g, '\n  ')}`,
  getDependencyReleaseLine: async () => '',
};
