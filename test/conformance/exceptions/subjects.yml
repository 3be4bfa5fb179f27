CORE-000011/negative/01: A blank IEORRES is reported once, as a blank Required value, and not again as differing from "Y".
CORE-000034/negative/01: A death on 2021-01-10 agrees with a DTHDTC of 2021-01, since partial dates compare at their shared precision.
