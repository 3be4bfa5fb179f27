name: sdtm-gate
description: Validates CDISC SDTM datasets on every pull request, and shows what the change broke and fixed.
branding:
  icon: check-square
  color: green

# An input that is left empty is not set, so sdtm-gate.yml decides.
inputs:
  path:
    description: A study's folder, a folder above several, or dataset files, one to a line. By default studies are found.
  standard:
    description: The guide and version, such as `sdtmig-3.4`. By default the one that define.xml or TS names.
  ct:
    description: The terminology, as a release's date or a tab-separated file from NCI. By default the study's own.
  define:
    description: The study's define.xml. By default it is found.
  config:
    description: The configuration file. By default the `sdtm-gate.yml` nearest to `path`.
  partial:
    description: '`true` for an unfinished study, which skips the checks that need all of it.'
  fail-on:
    description: The mildest severity that blocks, `error` (the default), `warning`, `notice` or `never`.
  profile:
    description: Whose severities apply, `fda` (the default) or `pmda`.
  only:
    description: Run only the rules that have or cite these ids, one to a line.
  skip:
    description: Switch off the rules that have or cite these ids, one to a line.
  local-rules:
    description: Files or folders of CDISC Open Rules, your own rules or tables of allowed values, one to a line.
  builtin:
    description: '`false` runs only the local rules.'
  encoding:
    description: The encoding of text in the datasets, such as `shift_jis`. By default UTF-8 or Windows-1252.
  include:
    description: Globs, one to a line. Only files that match one are read.
  exclude:
    description: Globs, one to a line. Files that match one are left alone.
  waivers:
    description: The file of waivers. By default `sdtm-gate-waivers.yml`, beside the configuration.
  meddra:
    description: The folder of a MedDRA release.
  whodrug:
    description: The folder of a WHODrug release.
  loinc:
    description: The folder or file of a LOINC release.
  unii:
    description: The folder or file of a UNII release.
  medrt:
    description: The folder or file of a MED-RT release.
  snomed:
    description: The folder of a SNOMED CT release.
  base:
    description: A folder or git ref to compare with. By default the commit that the pull request, merge group or push builds on.
  gate:
    description: Which findings block, `all` (the default) or only `new` ones.
  config-from:
    description: Whose configuration, waivers and rules give the verdict, the `head`'s (the default) or the `base`'s.
  comment:
    description: When to comment on the pull request, `always` (the default), `on-failure` or `never`.
  comment-key:
    description: What tells this comment from others that the same step makes. By default the values of the job's matrix.
    default: ${{ toJSON(matrix) }}
  show-values:
    description: Where subject ids and cell values appear. `summary` (the default) is everywhere but the comment, `all` is there too, and `none` is nowhere.
  programs:
    description: Where the program that makes a dataset is, such as `programs/{dataset}.sas`, one pattern to a line. Annotations then land on it.
  check-run:
    description: '`true` puts the annotations that do not fit in a step into a check run. It needs `checks: write`.'
  checksums:
    description: '`false` leaves the SHA-256 of each input out of the reports.'
  max-locations:
    description: How many locations the reports list for each finding, a number or `all`. Each format has its own default.
  format:
    description: Further reports to write, one to a line, of `html`, `xlsx`, `csv`, `sarif`, `junit`, `markdown`, `csdrg`, `text` and `json`.
  output:
    description: The file for each `format`, one to a line. Without `format`, the extension decides. By default they go to `report-folder`.
  github-token:
    description: The token for the comment and the check run.
    default: ${{ github.token }}

outputs:
  passed:
    description: '`true` if the gate passed.'
  submission-ready:
    description: '`true` if every study is ready to submit.'
  error-count:
    description: The number of errors over all studies. It counts findings, not records, and leaves out waived ones.
  warning-count:
    description: The number of warnings, counted likewise.
  notice-count:
    description: The number of notices, counted likewise.
  new-error-count:
    description: The number of errors that are new. Without a base, all are.
  pass-rate:
    description: The percentage of domains with no error.
  report-path:
    description: The JSON report, outside the work tree.
  report-folder:
    description: The folder that holds the JSON report and each `format` that has no `output`.

runs:
  using: node24
  main: dist/action.js
