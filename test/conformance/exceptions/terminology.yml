CORE-000324/negative/01: One expected record has a blank MHENRTPT, which is no wrong term; end-relation-missing reports it, once.
CORE-000572/negative/01: One expected record has a blank MHENRTPT, which is no wrong term; end-relation-missing reports it, once.
CORE-000710/negative/01: Three expected records have a blank --STRTPT, which is no wrong term; start-relation-missing reports them, once.
CORE-000763/negative/01: Two expected records have a blank --STRTPT, which is no wrong term; start-relation-missing reports them, once.
