"""Weakly chordal graphs on which good heuristics fall short, in graph6.

They are rare, about one in a thousand for the clique. These were found among permutation,
trapezoid, tolerance, convex and generated graphs and their complements.
"""

FOR_CLIQUES = [
    "W@Lw?DzGpucYMt?_N~z~~?_OB@G??Bu}\\~~~^~~r~~}NZxw",
    "Wtk?DkA?dluvlmlkUvKL_n~}uxtlrn~~}uxulm\\llrkSuA?",
    "X^~EEBF~~~~{~|~w^}~~A~wV~~~~~v~Ir~vX~~}~~~~~~~}~~~~",
    "[~~~~~~~~~~~~~~~~oF~NF~~_?{F~{F~~_^~??~~f~~o^~~{~~~~o^~_~~~~_~~~",
    "[nT|^Z~~~z~~}~S~~n~~~}}]}~v~m~}~^~jv~~\\~}nZ~z~~}yl~zMu~~~~m^X~~~",
    "\\~~~~~Vm~}~mZ~|[v\\}nnmzvz~j^z~tzvz||}~~}aL\\^mV}}n~l||~|lVnomn~sjz~~f{",
    "]fzx?Bbwv~~~~~~~{]F~`~{N~~~~`v~~~~{y~~}n~~~~~~S~~~~~~~~~~~}f~~~h~~~~n~~~s_",
    "]~|~v~n}~|mN~^}}\\~~n~~n}~^vnt\\m~~^~~]}~~~~T~\\~|vz~}~~~}Z~~~f~~}ynvs~}~vv~o",
    "]~}v~zzZ^~n~z~~~^}~~v~~~~v\\n~~~^~^^v~~zz~v~uz}zZ~nn~zu|~tzn~^~|zv~|~|~z~mw",
    "]f~|~~v~vy~~~Xz\\~^~~~z^{~~n~v|~~mz~n~^~nn~z~|~~nn~z~~^}~nzz~|~~^~u~|~vn~~o",
]
"""No clique that is grown greedily from a vertex, by most neighbours left, is a largest one."""

FOR_COLOURINGS = [
    "PZ~}v~~OE{iBuf??~~~~~~f{",
    "Q{C??{NBwJ_N?Z@Z_?G@U?Jc?mW",
    "QHLxwQ?rWIofVsAVfqPWd@CACcG",
    "Qp}og?@|wfA\\CWCwq\\wbCCW?RbW",
    "Q^~iIFjov~gRq|otGON~~O`LACw",
    "Q~~~~~~?{^wF`~{^~r~N~~f{F~w",
    "RCQ{][C@KY?e~qrosb@GxHCMk]\\gtw",
    "S~~vfk??G@}vwM|nwFC@owMnuy~l|}@p_",
    "SV^vv~nF~}~u\\z|~~~fN~~uxz~~J~~|n{",
    "TG?pGLw`pgM?CAMHD?KI_AGWwnk?_?@BGsnD",
    "U?[Jz{~Aw?@[N|?Gdew???@W??@\\nw?@C_TjGDYw",
    "U~~~~~~~~~o~~|~z~@~_^b~~oN~v~~x~~N~~^~~w",
    "Vvu^^^~|~~uZ]~||vZ^n^^N^{~zuv{nt~m|v~n\\~nN~_",
    "Wdmtn~}~f{^~~_~~~~v~~~mb~~~~~V~~~~yG~~iN~|P~~~v",
    "X}~~{V~~V~zH_P_OyG^yn}P~~~~ynuaFB|Vz_OoF~~~oG[JuPwV",
    "Y~~~^~|t~}~~n~~{m~~|~~}~n~~v~~~~|~~~~~~|n~|~^~~~nnZ~~~U_",
    "Ztn{lurm|dO??@_?_?O?Dmj}?AscNg?D_?Ap~~~w?DaO?}|_@|Ykj~zo?UL?",
    "[_yo?Ar||f^~kw|}uW?e?~}or?TnTdnTivislyl?A???G??kwLB|}|~_G?@_A???",
    "[`}oFmu|w?]t|z|z]tfn^|z{aG@cOG??Bukf|zxw??A?P?H|zxz?A?QUp?xnn^~~",
    "\\@GhP[iI@OD@N~n~c?D~}IAG~{f~~_???g?_IAI@SxRD@CKInI]IAIWD@DKhTxRyJnI^{",
    "]wF}}{\\v}~z~~~u~aCo_@C?KO?W_?w_?ZZ_~UwN~~~~~~~~~~~~uw^{Z[F}Ip@}_uwNsFZp~pw",
    "]vzt~Nu~t|n^~~~~|m~~v~v~~^}~n~~^vn{~~z{|~m~~~fzy}J~}~z~n~|~~zn~n|~|~~vz~{w",
    "]v~vz~^~~^~~~vz~~|~~}|~~|l~~v~~~z~~}nv~~~t~~^~z|n~~~Z^~~}TvZ~~nzvzZ~~z~f^W",
    "]~~}~~N~^lz~~z~n~~n~^~^~~~^n~}^]~~~~m~~z~~nv^~~~~]~~|nV~~^l~z~^~V~|~f~~~^o",
]
"""DSATUR uses a colour too many."""
