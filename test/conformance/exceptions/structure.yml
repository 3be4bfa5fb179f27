CORE-000019/negative/01: The label in ML has 40 characters and a trailing blank, which is padding in a transport file and no part of the label.
CORE-000081/negative/01: AESTAT is not allowed in AE at all, and is reported once, as that (CORE-000013); adding AEPRESP would not mend it.
CORE-000539/negative/01: A domain split by the sponsor's choice owes no unsplit file, so QS1 and QSAE are valid without QS.
CORE-000539/negative/02: A domain split by the sponsor's choice owes no unsplit file, so MHLB is valid without MH.
CORE-000852/negative/01: The variables of SV are in order. CORE reports it only because its list lacks SVDTC, a timing variable that may be added.
CORE-000867/negative/01: LB record 3 holds only spaces, which in SAS is a blank value and not one with leading spaces.
