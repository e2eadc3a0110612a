/** The names that have a meaning in Singular 4.3 or 4.4 from its start, and so cannot name a variable. */
export const singularWords = `
  alias align and apply ASSUME attrib bareiss basering betti bigint bigintmat bigintvec bracket branchTo break
  breakpoint char char_series charstr chinrem cleardenom close coef coeffs continue contract convhull create_ring cring
  crossprod Current datetime dbprint def defined deg degBound degree delete denominator det diff dim div division dump
  echo eliminate else envelope ERROR eval example execute exit export exportto extgcd facstd factmodd factorize farey
  fetch fglm fglmquot find finduni Float for forif fprintf freemodule fres frwalk gcd GCD gen getdump groebner help
  highcorner hilb hilbRing homog hres ideal if imap impart importfrom IN indepSet insert int interpolation interred
  intersect intmat intvec jacob janet jet kbase keepring kernel kill killattrib koszul kres laguerre lead leadcoef
  leadexp leadmonom LIB lift liftstd link list listvar load lres ludecomp luinverse lusolve map matrix max maxideal
  memory min minbase minor minpoly minres mod module modulo monitor monomial mpresmat mres mres_map mstd mult multBound
  multiplicity nameof names nc_algebra ncalgebra ncols newline newstruct NF noether not npars nres nrows number
  numerator nvars open oppose opposite option or ord ordstr package pagewidth par par2varRing parameter pardeg parstr
  pause poly polyBucket preimage prime primefactors print printf printlevel proc prune prune_map pyobject qhweight QQ
  qrds qring qslimgb quit quot quote quotient quotient1 quotient2 quotient3 quotient4 quotient5 quotientList random
  rank read reduce regularity repart res reservedName reservedNameList resolution restart resultant RETURN return
  rightstd ring ring_list ringlist rtimer rvar sba setring short simplex simplify size slimgb smatrix sortvec sprintf
  sqrfree sres Standard status std stdfglm stdhilb string subst system syz tensor test timer Top TRACE trace transpose
  twostd type typeof univariate uressolve vandermonde var variables varstr vdim vector verbose voice waitall waitfirst
  wedge weight weightKB while whileif write ZZ
`;
