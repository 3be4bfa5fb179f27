CORE-000172/negative/01: A blank STUDYID is reported once, as a blank Required value, and not again as differing from DM.
CORE-000352/negative/01: The next element starts on 2012-11-31, which is no date. That is its finding, and it stays out of comparisons.
CORE-000457/negative/01: The missing parent is DM, whose absence is reported once, as a rejection criterion. The check of SUPPDM is listed as skipped.
CORE-000757/negative/01: The mismatch is reported once, on the FA record that holds FAOBJ, as CORE-000744 expects, and not again on CM.
CORE-000757/negative/02: The mismatch is reported once, on the FA record that holds FAOBJ, as CORE-000744 expects, and not again on CM.
CORE-001034/negative/01: A supine and a standing measurement are not repetitions of each other, nor need tests at different times of day be numbered.
