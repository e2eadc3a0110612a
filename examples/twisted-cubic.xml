<?xml version="1.0"?>
<INTPS>
  <!-- With the ordering lex, the basis holds the curve's equations without t -->
  <vars>t,x,y,z</vars>
  <basis>
    <poly>x-t</poly>
    <poly>y-t^2</poly>
    <poly>z-t^3</poly>
  </basis>
</INTPS>
