# yaml-language-server: $schema=../../../schemas/rule.schema.json
Core:
  Id: ACME-001
Description: AGE is at most 65 when AGEU is YEARS.
Executability: Fully Executable
Rule Type: Record Data
Scope:
  Classes:
    Include: [SPECIAL PURPOSE]
  Domains:
    Include: [DM]
Check:
  all:
    - name: AGEU
      operator: equal_to
      value: YEARS
    - name: AGE
      operator: greater_than
      value: 65
Outcome:
  Message: AGE is above 65 years, the protocol's limit.
  Output Variables: [AGE, AGEU]
