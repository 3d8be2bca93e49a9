"""COLUMN1 as listed: a module for each subroutine, with a function of the same name.

    MAIN
     |- INPUT1, MATPP1, GEOM1, LOAD1      read the cards
     |- DIMEN1 -- AGG                     first trial size
     |- REINF1 -- REINI1                  bars that fit it                     <--.
     |- SLEN1                             slenderness about x                     |
     |- CAPAC1 -+ CAPA11 -- F11           capacity about x: bars in two faces,    |
     |          ` CAPA12 -- F12           or through the depth                    |
     |- ADEQU1                            verdict, if uniaxial; or else           |
     |- SLEN2                             slenderness about y                     |
     |- CAPAC2 -+ CAPA21 -- F21           capacity about y                        |
     |          ` CAPA22 -- F22                                                   |
     |- ADEQU2                            verdict, if biaxial                     |
     |- MODIF1                            next trial, after one that is too weak -'
     |- SPIRS1 or TIES1                   spiral or ties
     `- OUTPUT, PROBL1, SORT              print, and ask what comes next

Line numbers are those of the listing in Appendix C of Leung and Simmonds (1984), and sections are
that report's. `common` has what the subroutines share, and `added` all that is ours.
"""
