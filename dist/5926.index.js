export const id = 5926;
export const ids = [5926];
export const modules = {

/***/ 5926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BUILT_IN_RULES: () => (/* binding */ BUILT_IN_RULES),
  RULE_FAMILIES: () => (/* binding */ RULE_FAMILIES)
});

// NAMESPACE OBJECT: ./rules/clinical/index.ts
var clinical_namespaceObject = {};
__webpack_require__.r(clinical_namespaceObject);
__webpack_require__.d(clinical_namespaceObject, {
  ageContradictsBirth: () => (ageContradictsBirth),
  dateAfterDeath: () => (dateAfterDeath),
  diastolicAboveSystolic: () => (diastolicAboveSystolic),
  discontinuationWithoutEvent: () => (discontinuationWithoutEvent),
  doseAfterDiscontinuation: () => (doseAfterDiscontinuation),
  eventOverlaps: () => (eventOverlaps),
  exposureOverlaps: () => (exposureOverlaps),
  fatalEventsDisagree: () => (fatalEventsDisagree),
  gradeContradictsOutcome: () => (gradeContradictsOutcome),
  overallResponseContradicted: () => (overallResponseContradicted),
  pregnancyInMale: () => (pregnancyInMale),
  visitOutOfOrder: () => (visitOutOfOrder),
  vitalSignImpossible: () => (vitalSignImpossible),
  withdrawalNotInDisposition: () => (withdrawalNotInDisposition)
});

// NAMESPACE OBJECT: ./rules/define/index.ts
var define_namespaceObject = {};
__webpack_require__.r(define_namespaceObject);
__webpack_require__.d(define_namespaceObject, {
  annotatedCrfName: () => (annotatedCrfName),
  attributeInvalid: () => (attributeInvalid),
  attributeMissing: () => (attributeMissing),
  attributeUnexpected: () => (attributeUnexpected),
  codelistCodeWrong: () => (codelistCodeWrong),
  codelistNotGiven: () => (codelistNotGiven),
  codelistTypeDiffers: () => (codelistTypeDiffers),
  datasetLabelDiffers: () => (datasetLabelDiffers),
  datasetNamesDisagree: () => (datasetNamesDisagree),
  datasetNotDescribed: () => (datasetNotDescribed),
  datasetWithoutFile: () => (datasetWithoutFile),
  dateTypedAsOther: () => (dateTypedAsOther),
  declarationInvalid: () => (declarationInvalid),
  definitionUnused: () => (definitionUnused),
  elementMissing: () => (elementMissing),
  elementUnexpected: () => (elementUnexpected),
  extendedTermMisdeclared: () => (extendedTermMisdeclared),
  identifierRepeated: () => (identifierRepeated),
  keyNotUnique: () => (keyNotUnique),
  keysMissing: () => (keysMissing),
  lengthDiffers: () => (lengthDiffers),
  linkedFileMissing: () => (linkedFileMissing),
  mandatoryValueBlank: () => (mandatoryValueBlank),
  meddraNotGiven: () => (meddraNotGiven),
  meddraVersionInvalid: () => (meddraVersionInvalid),
  methodMissing: () => (methodMissing),
  namespaceMissing: () => (namespaceMissing),
  noDataContradicted: () => (noDataContradicted),
  noDataUnexplained: () => (noDataUnexplained),
  orderDiffers: () => (orderDiffers),
  originIncomplete: () => (originIncomplete),
  originMissing: () => (originMissing),
  originUnusual: () => (originUnusual),
  originsDisagree: () => (originsDisagree),
  pagesInvalid: () => (pagesInvalid),
  qualifierNotDescribed: () => (qualifierNotDescribed),
  qvalWithoutValueList: () => (qvalWithoutValueList),
  referenceBroken: () => (referenceBroken),
  referenceDataRepeating: () => (referenceDataRepeating),
  roleDiffers: () => (roleDiffers),
  sizeMisused: () => (sizeMisused),
  splitMisdescribed: () => (splitMisdescribed),
  standardMissing: () => (standardMissing),
  standardUnknown: () => (standardUnknown),
  standingUnclear: () => (standingUnclear),
  termCodeWrong: () => (termCodeWrong),
  termOrderIncomplete: () => (termOrderIncomplete),
  typeDiffers: () => (typeDiffers),
  valueBreaksType: () => (valueBreaksType),
  valueLevelWithoutRecords: () => (valueLevelWithoutRecords),
  valueTooLong: () => (valueTooLong),
  variableLabelDiffers: () => (variableLabelDiffers),
  variableNotDescribed: () => (variableNotDescribed),
  variableNotInDataset: () => (variableNotInDataset),
  versionObsolete: () => (versionObsolete),
  versionsMixed: () => (versionsMixed),
  whereClauseInvalid: () => (whereClauseInvalid)
});

// NAMESPACE OBJECT: ./rules/dictionaries/index.ts
var dictionaries_namespaceObject = {};
__webpack_require__.r(dictionaries_namespaceObject);
__webpack_require__.d(dictionaries_namespaceObject, {
  classNotInMedRt: () => (classNotInMedRt),
  conditionNotInSnomed: () => (conditionNotInSnomed),
  loincCodeDeprecated: () => (loincCodeDeprecated),
  loincCodeUnknown: () => (loincCodeUnknown),
  meddraCodeTermMismatch: () => (meddraCodeTermMismatch),
  meddraCodeUnknown: () => (meddraCodeUnknown),
  meddraHierarchy: () => (meddraHierarchy),
  meddraSocNotPrimary: () => (meddraSocNotPrimary),
  meddraTermCase: () => (meddraTermCase),
  meddraTermNotCurrent: () => (meddraTermNotCurrent),
  meddraTermUnknown: () => (meddraTermUnknown),
  meddraVersionMismatch: () => (meddraVersionMismatch),
  treatmentNotInUnii: () => (treatmentNotInUnii),
  whoDrugClassMismatch: () => (whoDrugClassMismatch),
  whoDrugClassNotAssigned: () => (whoDrugClassNotAssigned),
  whoDrugClassUnknown: () => (whoDrugClassUnknown),
  whoDrugNameUnknown: () => (whoDrugNameUnknown),
  whoDrugVersionMismatch: () => (whoDrugVersionMismatch)
});

// NAMESPACE OBJECT: ./rules/files/index.ts
var files_namespaceObject = {};
__webpack_require__.r(files_namespaceObject);
__webpack_require__.d(files_namespaceObject, {
  datasetInTwoFiles: () => (problems.datasetInTwoFiles),
  defineUnreadable: () => (problems.defineUnreadable),
  fileIrregular: () => (problems.fileIrregular),
  fileMalformed: () => (problems.fileMalformed),
  fileUnreadable: () => (problems.fileUnreadable),
  fileValueType: () => (problems.fileValueType),
  transportVersion: () => (transportVersion)
});

// NAMESPACE OBJECT: ./rules/rejection/index.ts
var rejection_namespaceObject = {};
__webpack_require__.r(rejection_namespaceObject);
__webpack_require__.d(rejection_namespaceObject, {
  defineMisplaced: () => (defineMisplaced),
  defineMissing: () => (defineMissing),
  demographicsMissing: () => (demographicsMissing),
  simplifiedTrialSummary: () => (simplifiedTrialSummary),
  studyStartDate: () => (studyStartDate),
  trialSummaryMissing: () => (trialSummaryMissing)
});

// NAMESPACE OBJECT: ./rules/relations/index.ts
var relations_namespaceObject = {};
__webpack_require__.r(relations_namespaceObject);
__webpack_require__.d(relations_namespaceObject, {
  actualArmAmbiguous: () => (actualArmAmbiguous),
  actualArmNotInTa: () => (actualArmNotInTa),
  analyteUnlikePc: () => (analyteUnlikePc),
  armAmbiguous: () => (armAmbiguous),
  armNotInTa: () => (armNotInTa),
  armUnused: () => (armUnused),
  assignedWithoutEvaluator: () => (assignedWithoutEvaluator),
  childCommentTimed: () => (childCommentTimed),
  commentAsQualifier: () => (commentAsQualifier),
  commentWithoutDomain: () => (commentWithoutDomain),
  criterionAmbiguous: () => (criterionAmbiguous),
  criterionNotInTi: () => (criterionNotInTi),
  criterionRepeated: () => (criterionRepeated),
  datasetsRelatedBySequence: () => (datasetsRelatedBySequence),
  demographicsWithIdvar: () => (demographicsWithIdvar),
  descriptionWithoutCriterion: () => (descriptionWithoutCriterion),
  deviceNotInDi: () => (deviceNotInDi),
  deviceWithoutType: () => (deviceWithoutType),
  elementAmbiguous: () => (elementAmbiguous),
  elementGap: () => (elementGap),
  elementInNoArm: () => (elementInNoArm),
  elementNotInTe: () => (elementNotInTe),
  elementOrderFractional: () => (elementOrderFractional),
  elementOrderNotInTa: () => (elementOrderNotInTa),
  elementOrderRepeated: () => (elementOrderRepeated),
  elementRepeated: () => (elementRepeated),
  elementUnused: () => (elementUnused),
  elementWithoutEnd: () => (elementWithoutEnd),
  elementsAlike: () => (elementsAlike),
  epochNotInTa: () => (epochNotInTa),
  idvarBlank: () => (idvarBlank),
  idvarNotInParent: () => (idvarNotInParent),
  idvarvalBlank: () => (idvarvalBlank),
  importantEventUndescribed: () => (importantEventUndescribed),
  linkWithoutPartner: () => (linkWithoutPartner),
  loneRelationship: () => (loneRelationship),
  objectUnlikeParent: () => (objectUnlikeParent),
  oneIsMany: () => (oneIsMany),
  parentDomainAbsent: () => (parentDomainAbsent),
  parentRecordAbsent: () => (parentRecordAbsent),
  personRepeated: () => (personRepeated),
  placeholderArm: () => (placeholderArm),
  plannedElementDescribed: () => (plannedElementDescribed),
  plannedVisitDescribed: () => (plannedVisitDescribed),
  plannedVisitNotInTv: () => (plannedVisitNotInTv),
  poolUndefined: () => (poolUndefined),
  qualifierAmbiguous: () => (qualifierAmbiguous),
  qualifierIsStandard: () => (qualifierIsStandard),
  qualifierMisfiled: () => (qualifierMisfiled),
  qualifierRepeated: () => (qualifierRepeated),
  racesWithoutMultiple: () => (racesWithoutMultiple),
  recordRepeated: () => (recordRepeated),
  relatedSubjectAndDevice: () => (relatedSubjectAndDevice),
  relatedSubjectUnknown: () => (relatedSubjectUnknown),
  relatedToItself: () => (relatedToItself),
  repetitionUnnumbered: () => (repetitionUnnumbered),
  responseWithoutResult: () => (responseWithoutResult),
  responseWithoutResults: () => (responseWithoutResults),
  resultWithoutTumour: () => (resultWithoutTumour),
  sequenceNotChronological: () => (sequenceNotChronological),
  sequenceRepeated: () => (sequenceRepeated),
  setNotInTx: () => (setNotInTx),
  specimenNotInPc: () => (specimenNotInPc),
  studyidNotInDm: () => (studyidNotInDm),
  studyidVaries: () => (studyidVaries),
  subjectAndPool: () => (subjectAndPool),
  subjectNotInDm: () => (subjectNotInDm),
  subjectRepeated: () => (subjectRepeated),
  subjectUnidentified: () => (subjectUnidentified),
  subjidRepeated: () => (subjidRepeated),
  treatmentEmergentFlag: () => (treatmentEmergentFlag),
  typedRecordRelationship: () => (typedRecordRelationship),
  unplannedElementNamed: () => (unplannedElementNamed),
  unplannedElementOrdered: () => (unplannedElementOrdered),
  unplannedElementUndescribed: () => (unplannedElementUndescribed),
  unplannedVisitDay: () => (unplannedVisitDay),
  unplannedVisitInTv: () => (unplannedVisitInTv),
  unqualifiableParent: () => (unqualifiableParent),
  untypedDatasetRelationship: () => (untypedDatasetRelationship),
  visitAmbiguous: () => (visitAmbiguous),
  visitDayNotInTv: () => (visitDayNotInTv),
  visitInOtherElement: () => (visitInOtherElement),
  visitNotInSv: () => (visitNotInSv),
  visitRepeated: () => (visitRepeated)
});

// NAMESPACE OBJECT: ./rules/results/index.ts
var results_namespaceObject = {};
__webpack_require__.r(results_namespaceObject);
__webpack_require__.d(results_namespaceObject, {
  baselineMissing: () => (baselineMissing),
  baselineRepeated: () => (baselineRepeated),
  bodySystemNotPrimary: () => (bodySystemNotPrimary),
  categoryMissing: () => (categoryMissing),
  categoryRedundant: () => (categoryRedundant),
  codingIncomplete: () => (codingIncomplete),
  codingUnpaired: () => (codingUnpaired),
  codingVaries: () => (codingVaries),
  collectedDoseMissing: () => (collectedDoseMissing),
  collectedDoseZero: () => (collectedDoseZero),
  criterionWithoutSerious: () => (criterionWithoutSerious),
  deathCriterionNotFatal: () => (deathCriterionNotFatal),
  derivedWithOriginalResult: () => (derivedWithOriginalResult),
  doseGivenTwice: () => (doseGivenTwice),
  doseNegative: () => (doseNegative),
  doseTextNumeric: () => (doseTextNumeric),
  doseUnitMissing: () => (doseUnitMissing),
  fatalWithoutDeathCriterion: () => (fatalWithoutDeathCriterion),
  lastObservationAfterExposure: () => (lastObservationAfterExposure),
  notDoneWithResult: () => (notDoneWithResult),
  notDoneWithoutReason: () => (notDoneWithoutReason),
  numericReferenceMissing: () => (numericReferenceMissing),
  numericResultBesideText: () => (numericResultBesideText),
  numericResultDiffers: () => (numericResultDiffers),
  numericResultMissing: () => (numericResultMissing),
  occurrenceMissing: () => (occurrenceMissing),
  occurrenceNotDone: () => (occurrenceNotDone),
  occurrenceNotPrespecified: () => (occurrenceNotPrespecified),
  organismCategoryMissing: () => (organismCategoryMissing),
  originalResultMissing: () => (originalResultMissing),
  originalUnitMissing: () => (originalUnitMissing),
  placeboDose: () => (placeboDose),
  rangeBesideText: () => (rangeBesideText),
  rangeIndicatorContradicted: () => (rangeIndicatorContradicted),
  rangeInverted: () => (rangeInverted),
  rangeNotNumeric: () => (rangeNotNumeric),
  reasonWithoutNotDone: () => (reasonWithoutNotDone),
  resolvedWithoutEnd: () => (resolvedWithoutEnd),
  resultChangedInSameUnit: () => (resultChangedInSameUnit),
  seriousWithoutCriterion: () => (seriousWithoutCriterion),
  seriousnessMissing: () => (seriousnessMissing),
  standardReferenceMissing: () => (standardReferenceMissing),
  standardResultMissing: () => (standardResultMissing),
  standardUnitMissing: () => (standardUnitMissing),
  standardUnitVaries: () => (standardUnitVaries),
  subcategoryRepeatsCategory: () => (subcategoryRepeatsCategory),
  topicMultiple: () => (topicMultiple),
  topicOther: () => (topicOther),
  toxicityGradeMissing: () => (toxicityGradeMissing),
  toxicityGradeWorded: () => (toxicityGradeWorded),
  toxicityMissing: () => (toxicityMissing),
  unresolvedWithEnd: () => (unresolvedWithEnd),
  vehicleAmountMissing: () => (vehicleAmountMissing),
  vehicleMissing: () => (vehicleMissing),
  vehicleUnitMissing: () => (vehicleUnitMissing)
});

// NAMESPACE OBJECT: ./rules/structure/index.ts
var structure_namespaceObject = {};
__webpack_require__.r(structure_namespaceObject);
__webpack_require__.d(structure_namespaceObject, {
  ageVariableMissing: () => (ageVariableMissing),
  codeTooLong: () => (codeTooLong),
  companionDatasetMissing: () => (companionDatasetMissing),
  conventionalLabsMissing: () => (conventionalLabsMissing),
  conventionalLabsUnconverted: () => (conventionalLabsUnconverted),
  conventionalLabsUnmatched: () => (conventionalLabsUnmatched),
  customDomainUnclassified: () => (customDomainUnclassified),
  customFindingsWithoutBaseline: () => (customFindingsWithoutBaseline),
  datasetEmpty: () => (datasetEmpty),
  datasetLabelMissing: () => (datasetLabelMissing),
  datasetNameInvalid: () => (datasetNameInvalid),
  datasetNameNotDomain: () => (datasetNameNotDomain),
  datasetTooLarge: () => (datasetTooLarge),
  domainValueWrong: () => (domainValueWrong),
  epochMissing: () => (epochMissing),
  expectedDatasetMissing: () => (expectedDatasetMissing),
  expectedVariableEmpty: () => (expectedVariableEmpty),
  expectedVariableMissing: () => (expectedVariableMissing),
  fileNameMismatch: () => (fileNameMismatch),
  formatCustom: () => (formatCustom),
  labelMissing: () => (labelMissing),
  labelNotStandard: () => (labelNotStandard),
  labelNotTitleCase: () => (labelNotTitleCase),
  labelTooLong: () => (labelTooLong),
  labelUnbalanced: () => (labelUnbalanced),
  milestonesUndefined: () => (milestonesUndefined),
  permissibleVariableEmpty: () => (permissibleVariableEmpty),
  populationFlag: () => (populationFlag),
  qualifiedVariableMissing: () => (qualifiedVariableMissing),
  requiredValueBlank: () => (requiredValueBlank),
  requiredVariableMissing: () => (requiredVariableMissing),
  splitLengthsDiffer: () => (splitLengthsDiffer),
  splitNotAllowed: () => (splitNotAllowed),
  splitPartsUnlikeWhole: () => (splitPartsUnlikeWhole),
  termTruncated: () => (termTruncated),
  testCodeInvalid: () => (testCodeInvalid),
  testNameTooLong: () => (testNameTooLong),
  textNotAscii: () => (textNotAscii),
  timingVariablesMissing: () => (timingVariablesMissing),
  valueLeadingSpace: () => (valueLeadingSpace),
  valueLonePeriod: () => (valueLonePeriod),
  valueTooLong: () => (lengths_valueTooLong),
  variableAdded: () => (variableAdded),
  variableClinical: () => (variableClinical),
  variableDiscouraged: () => (variableDiscouraged),
  variableLengthExcessive: () => (variableLengthExcessive),
  variableNameInvalid: () => (variableNameInvalid),
  variableNonclinical: () => (variableNonclinical),
  variableOrder: () => (variableOrder),
  variableProhibited: () => (variableProhibited),
  variableTypeWrong: () => (variableTypeWrong),
  variableUnknown: () => (variableUnknown),
  vehicleAmountBesideEc: () => (vehicleAmountBesideEc)
});

// NAMESPACE OBJECT: ./rules/subjects/index.ts
var rules_subjects_namespaceObject = {};
__webpack_require__.r(rules_subjects_namespaceObject);
__webpack_require__.d(rules_subjects_namespaceObject, {
  actualArmDiffers: () => (actualArmDiffers),
  ageBesideRange: () => (ageBesideRange),
  ageMissing: () => (ageMissing),
  ageNegative: () => (ageNegative),
  ageRangeMalformed: () => (ageRangeMalformed),
  ageWithoutUnit: () => (ageWithoutUnit),
  armContradictsReason: () => (armContradictsReason),
  armHalfBlank: () => (armHalfBlank),
  armReasonMissing: () => (armReasonMissing),
  assignedButUntreated: () => (assignedButUntreated),
  categoryBlank: () => (categoryBlank),
  completedDecodedOtherwise: () => (completedDecodedOtherwise),
  consentDateDiffers: () => (consentDateDiffers),
  consentDateMissing: () => (consentDateMissing),
  consentRecordMissing: () => (consentRecordMissing),
  dateAfterDisposition: () => (dateAfterDisposition),
  deadBeforeDeath: () => (deadBeforeDeath),
  deathDateMissing: () => (deathDateMissing),
  deathFlagMissing: () => (deathFlagMissing),
  deviationNotInDv: () => (deviationNotInDv),
  dispositionDeathDiffers: () => (dispositionDeathDiffers),
  dispositionDeathMissing: () => (dispositionDeathMissing),
  eventRepeated: () => (eventRepeated),
  eventWithoutEpoch: () => (eventWithoutEpoch),
  exposureDateBlank: () => (exposureDateBlank),
  fatalEventEndDiffers: () => (fatalEventEndDiffers),
  firstExposureDiffers: () => (firstExposureDiffers),
  lastExposureDiffers: () => (lastExposureDiffers),
  milestoneTermDiffers: () => (milestoneTermDiffers),
  milestoneWithEpoch: () => (milestoneWithEpoch),
  placeholderMismatch: () => (placeholderMismatch),
  raceMissing: () => (raceMissing),
  referenceDateBlank: () => (referenceDateBlank),
  referenceDateUnexpected: () => (referenceDateUnexpected),
  reproductiveStagesInClinicalStudy: () => (reproductiveStagesInClinicalStudy),
  resultWrong: () => (resultWrong),
  screenFailureWithoutCriterion: () => (screenFailureWithoutCriterion),
  subjectWithoutDisposition: () => (subjectWithoutDisposition),
  subjectWithoutEvent: () => (subjectWithoutEvent),
  treatedWithoutExposure: () => (treatedWithoutExposure),
  unplannedArmUndescribed: () => (unplannedArmUndescribed),
  untreatedWithExposure: () => (untreatedWithExposure)
});

// NAMESPACE OBJECT: ./rules/terminology/parts.ts
var parts_namespaceObject = {};
__webpack_require__.r(parts_namespaceObject);
__webpack_require__.d(parts_namespaceObject, {
  vv: () => (AT_COLLECTION),
  Lk: () => (BEFORE_COLLECTION),
  _y: () => (CAUSALITY),
  V: () => (CLOSED),
  bV: () => (CLOSED_BY_VALUE),
  wN: () => (CLOSED_BY_VALUE_PARTS),
  kx: () => (CLOSED_PARTS),
  Bi: () => (CODELIST_PARTS),
  DH: () => (COUNTRY),
  Su: () => (EXTENSIBLE),
  wC: () => (EXTENSIBLE_BY_VALUE),
  tQ: () => (NULL_FLAVOR),
  oJ: () => (PRESPECIFIED),
  zd: () => (SPONSOR),
  ne: () => (UNLISTED),
  Xs: () => (UNLISTED_BY_VALUE),
  QX: () => (VOCABULARY_PARTS),
  WP: () => (both)
});

// NAMESPACE OBJECT: ./rules/terminology/index.ts
var terminology_namespaceObject = {};
__webpack_require__.r(terminology_namespaceObject);
__webpack_require__.d(terminology_namespaceObject, {
  ageAndAgeRange: () => (ageAndAgeRange),
  codelistValue: () => (codelistValue),
  conditionalValueMissing: () => (conditionalValueMissing),
  continuationWithoutStart: () => (continuationWithoutStart),
  diagnosisForHealthySubjects: () => (diagnosisForHealthySubjects),
  extensionRepeatsTerm: () => (extensionRepeatsTerm),
  nullFlavorAsValue: () => (nullFlavorAsValue),
  parameterCodeNameMismatch: () => (parameterCodeNameMismatch),
  parameterMissing: () => (parameterMissing),
  parameterRepeated: () => (parameterRepeated),
  referenceWithoutVersion: () => (referenceWithoutVersion),
  referenceWrong: () => (referenceWrong),
  sequenceRepeated: () => (summary_parameters_sequenceRepeated),
  testCodeNameMismatch: () => (testCodeNameMismatch),
  valueCodeMismatch: () => (valueCodeMismatch),
  valueFormat: () => (valueFormat),
  valueMissing: () => (valueMissing),
  valueWithNullFlavor: () => (valueWithNullFlavor),
  versionWithoutReference: () => (versionWithoutReference)
});

// NAMESPACE OBJECT: ./rules/timing/index.ts
var timing_namespaceObject = {};
__webpack_require__.r(timing_namespaceObject);
__webpack_require__.d(timing_namespaceObject, {
  consentAfterStart: () => (consentAfterStart),
  dateAfterParticipation: () => (dateAfterParticipation),
  dateInvalid: () => (dateInvalid),
  dateVariableMissing: () => (dateVariableMissing),
  durationInvalid: () => (durationInvalid),
  durationNegative: () => (durationNegative),
  elapsedTimeVaries: () => (elapsedTimeVaries),
  endAnchorMissing: () => (endAnchorMissing),
  endRelationMissing: () => (endRelationMissing),
  endTimingMissing: () => (endTimingMissing),
  endWithoutStart: () => (endWithoutStart),
  epochBlank: () => (epochBlank),
  epochDiffersFromElement: () => (epochDiffersFromElement),
  exposureDayNegative: () => (exposureDayNegative),
  historyAfterStart: () => (historyAfterStart),
  intervalEndMissing: () => (intervalEndMissing),
  intervalReferenceBlank: () => (intervalReferenceBlank),
  intervalStartAfterEnd: () => (intervalStartAfterEnd),
  intervalStartMissing: () => (intervalStartMissing),
  milestoneDisagrees: () => (milestoneDisagrees),
  milestoneNameBlank: () => (milestoneNameBlank),
  milestoneStartBlank: () => (milestoneStartBlank),
  parameterIntervalMissing: () => (parameterIntervalMissing),
  referenceStartAfterEnd: () => (referenceStartAfterEnd),
  relativeTimingWithoutOccurrence: () => (relativeTimingWithoutOccurrence),
  relativeTimingWithoutReference: () => (relativeTimingWithoutReference),
  startAfterCollection: () => (startAfterCollection),
  startAfterEnd: () => (startAfterEnd),
  startAnchorMissing: () => (startAnchorMissing),
  startAnchorVaries: () => (startAnchorVaries),
  startBeforeConsent: () => (startBeforeConsent),
  startDayAfterEndDay: () => (startDayAfterEndDay),
  startRelationMissing: () => (startRelationMissing),
  startTimingMissing: () => (startTimingMissing),
  studyDayBlank: () => (studyDayBlank),
  studyDayMiscalculated: () => (studyDayMiscalculated),
  studyDayVariableMissing: () => (studyDayVariableMissing),
  studyDayWithoutDates: () => (studyDayWithoutDates),
  studyDayZero: () => (studyDayZero),
  timePointNameMissing: () => (timePointNameMissing),
  timePointNotOneToOne: () => (timePointNotOneToOne),
  timePointNumberMissing: () => (timePointNumberMissing),
  timePointReferenceMissing: () => (timePointReferenceMissing),
  timePointReferenceUnused: () => (timePointReferenceUnused),
  timePointsAtOneTime: () => (timePointsAtOneTime)
});

// EXTERNAL MODULE: ./src/engine/authoring.ts
var authoring = __webpack_require__(8483);
;// CONCATENATED MODULE: ./rules/shapes/citing.ts
/** An id that stands only for the findings with one of these parts. */
function forParts(id, ...parts) {
    return { id, parts };
}
/** Ids of other rules' checks, which leave to the citing rule the records that it reports anyway. */
function incidental(...citations) {
    return citations.map((citation) => ({
        ...(typeof citation === 'string' ? { id: citation } : citation),
        isIncidental: true,
    }));
}
/** Reports records together with what else is true of each. `circumstances` gives the records of each such part. */
function reportWith(report, rows, details, circumstances) {
    if (rows.isEmpty)
        return;
    let kinds = [{ rows, moreParts: [] }];
    for (const [part, met] of Object.entries(circumstances())) {
        kinds = kinds
            .flatMap((kind) => [
            { rows: kind.rows.and(met), moreParts: [...kind.moreParts, part] },
            { rows: kind.rows.except(met), moreParts: kind.moreParts },
        ])
            .filter((kind) => !kind.rows.isEmpty);
    }
    for (const kind of kinds)
        report(kind.rows, { ...details, moreParts: kind.moreParts });
}

// EXTERNAL MODULE: ./src/data/date.ts
var date = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/data/row-set.ts
var row_set = __webpack_require__(6745);
// EXTERNAL MODULE: ./src/data/value.ts
var data_value = __webpack_require__(1677);
;// CONCATENATED MODULE: ./src/data/date-rows.ts



/** The rows where `a` is certainly after `b`. */
function rowsAfter(a, b) {
    const hasZone = (date) => date !== null && date.zone !== null;
    if (a.values.some(hasZone) && b.values.some(hasZone))
        return a.whereBeside(b, date/* isAfter */.dS);
    const [from, to] = [perValue(a, (date) => date.from), perValue(b, (date) => date.to)];
    const [left, right] = [a.codes, b.codes];
    const words = (0,row_set/* wordsFor */.tu)(left.length);
    for (let row = 0; row < left.length; row++) {
        if ((from[left[row] ?? 0] ?? NaN) >= (to[right[row] ?? 0] ?? NaN))
            (0,row_set/* setBit */.S1)(words, row);
    }
    return new row_set/* RowSet */.rp(left.length, words);
}
/** The rows whose number is not the `studyDay` of their dates. A row that lacks any of the three is not among them. */
function rowsMiscounted(given, dates, references) {
    const numbers = perValue(given, (number) => number);
    const days = perValue(dates, (date) => date.day ?? NaN);
    const firstDays = perValue(references, (date) => date.day ?? NaN);
    const [givenCodes, dateCodes, referenceCodes] = [given.codes, dates.codes, references.codes];
    const words = (0,row_set/* wordsFor */.tu)(givenCodes.length);
    for (let row = 0; row < givenCodes.length; row++) {
        const elapsed = (days[dateCodes[row] ?? 0] ?? NaN) - (firstDays[referenceCodes[row] ?? 0] ?? NaN);
        const expected = elapsed >= 0 ? elapsed + 1 : elapsed;
        const number = numbers[givenCodes[row] ?? 0] ?? NaN;
        if (Math.abs(number - expected) > 0 && !(0,data_value/* nearlyEqual */.q8)(number, expected))
            (0,row_set/* setBit */.S1)(words, row);
    }
    return new row_set/* RowSet */.rp(givenCodes.length, words);
}
function perValue({ values }, measure) {
    const numbers = new Float64Array(values.length);
    values.forEach((value, code) => (numbers[code] = value === null ? NaN : measure(value)));
    return numbers;
}

// EXTERNAL MODULE: ./src/data/remember.ts
var remember = __webpack_require__(8841);
;// CONCATENATED MODULE: ./rules/shapes/in-order.ts




const OF_SUBJECT = 'DM.';
/** Kept by join, which is one for each dataset and DM. */
const subjectDates = new WeakMap();
function subjectDate(dataset, study, name) {
    const dm = dataset.domain === 'DM' ? dataset : study.domain('DM');
    if (!dm?.has(name))
        return { dates: dataset.dates(name).map(() => null), known: dataset.none, blank: dataset.none };
    if (dm === dataset)
        return { dates: dm.dates(name), known: dm.all, blank: dm.blank(name) };
    const join = dataset.join(dm, ['USUBJID']);
    const ofJoin = (0,remember/* remember */.k)(subjectDates, join, () => new Map());
    return (0,remember/* remember */.k)(ofJoin, name, () => {
        const subjects = dm.filled('USUBJID').except(dm.groupBy(['USUBJID']).varying(dm.column(name)));
        const dates = dm.dates(name);
        return {
            dates: join.rows.map((row) => (subjects.has(row) ? dates.at(row) : null)),
            known: join.matching(subjects),
            blank: join.matching(subjects.and(dm.blank(name))),
        };
    });
}
/** The records whose date is certainly beyond its limit. Blank, malformed and undecidable dates never are. */
function outOfOrder(dataset, study, order) {
    const limit = limitOf(order);
    const isOwn = !limit.startsWith(OF_SUBJECT);
    if (!dataset.has(order.date) || (isOwn && !dataset.has(limit)))
        return dataset.none;
    const limits = isOwn ? dataset.dates(limit) : subjectDate(dataset, study, limit.slice(OF_SUBJECT.length)).dates;
    const dates = dataset.dates(order.date);
    return 'notAfter' in order ? rowsAfter(dates, limits) : rowsAfter(limits, dates);
}
/** What to say of such records. The subject's date is shown beside each. */
function describeOrder(dataset, study, order) {
    const limit = limitOf(order);
    const details = {
        message: `${order.date} is ${'notAfter' in order ? 'after' : 'before'} ${limit}.`,
        fix: `Check ${order.date} and ${limit} against the source, and correct the one that is wrong.`,
    };
    if (!limit.startsWith(OF_SUBJECT))
        return { ...details, variables: [order.date, limit] };
    const values = (row) => ({
        [limit]: subjectDate(dataset, study, limit.slice(OF_SUBJECT.length)).dates.at(row)?.text ?? '',
    });
    return { ...details, variables: [order.date], values };
}
function reportOutOfOrder({ dataset, study, report }, check) {
    const rows = outOfOrder(dataset, study, check);
    if (rows.isEmpty)
        return;
    const details = describeOrder(dataset, study, check);
    const { fix = details.fix, part, severity, unless, circumstances } = check;
    const faulty = rows.except(unless?.(dataset, study) ?? dataset.none);
    reportWith(report, faulty, { ...details, fix, part, severity }, () => circumstances?.(dataset, study) ?? {});
}
/** A rule that dates keep within their limits. It applies where one of the dates exists, and needs DM if a limit does. */
function inOrder({ orders, ...metadata }) {
    const limits = orders.map(limitOf);
    const ofSubject = limits.filter((name) => name.startsWith(OF_SUBJECT)).map((name) => name.slice(OF_SUBJECT.length));
    const own = limits.filter((name) => !name.startsWith(OF_SUBJECT));
    return (0,authoring/* defineRule */.Km)({
        category: 'CONSISTENCY',
        ...metadata,
        level: 'dataset',
        scope: { anyVariable: orders.map(({ date }) => date), ...metadata.scope },
        needs: {
            variables: ofSubject.length > 0 ? ['USUBJID', ...own] : own,
            ...(ofSubject.length > 0 && { datasets: { DM: ['USUBJID', ...ofSubject] } }),
            ...metadata.needs,
        },
        evaluate(context) {
            for (const order of orders)
                reportOutOfOrder(context, { fix: metadata.fix, ...order });
        },
    });
}
function limitOf(order) {
    return 'notAfter' in order ? order.notAfter : order.notBefore;
}

;// CONCATENATED MODULE: ./rules/shapes/after-death.ts


const PERIODS = ['AE', 'AG', 'CE', 'CM', 'DS', 'EC', 'EX', 'HO', 'ML', 'PR', 'SU', 'SV'];
/** Findings made on a living subject. Those on a specimen, such as MI's or PC's, may come from an autopsy. */
const ASSESSMENTS = ['CV', 'EG', 'FT', 'LB', 'MK', 'NV', 'OE', 'PE', 'QS', 'RE', 'RP', 'SS', 'TR', 'TU', 'UR', 'VS'];
/** The domains whose records take a living subject. */
const DOMAINS_OF_THE_LIVING = [...PERIODS, ...ASSESSMENTS];
function datesOfTheLiving({ domain }) {
    if (PERIODS.includes(domain))
        return ['--STDTC', '--ENDTC'];
    return ASSESSMENTS.includes(domain) ? ['--DTC'] : [];
}
/** The records that say a subject did or underwent something on a date that is certainly after DM.DTHDTC. */
function afterDeath(dataset, study, date) {
    const dm = study.domain('DM');
    if (!dm || !dataset.has(date) || !datesOfTheLiving(dataset).includes(date))
        return dataset.none;
    const dead = dm.filled('USUBJID', 'DTHDTC');
    if (dead.isEmpty)
        return dataset.none;
    const ofDead = dataset.join(dm, ['USUBJID']).matching(dead);
    const late = dataset.dates(date).whereBeside(subjectDate(dataset, study, 'DTHDTC').dates, authoring/* isAfter */.dS, ofDead);
    return late.isEmpty ? late : late.and(takingLife(dataset, date));
}
function takingLife(dataset, date) {
    const happened = dataset
        .blank('--STAT')
        .except(dataset.where('--OCCUR', (0,authoring/* equals */.aI)('N')))
        .except(dataset.where('--MOOD', (0,authoring/* equals */.aI)('SCHEDULED')));
    switch (dataset.domain) {
        case 'AE':
            // The end of a fatal event must be the very day of death, which is a check of its own.
            return date === '--ENDTC' ? happened.except(dataset.where('AEOUT', (0,authoring/* equals */.aI)('FATAL'))) : happened;
        case 'DS':
            // A site may close a subject's participation on the day that it learns of the death.
            return dataset.where('DSCAT', (0,authoring/* equals */.aI)('PROTOCOL MILESTONE')).or(dataset.where('DSDECOD', (0,authoring/* equals */.aI)('COMPLETED')));
        case 'PR':
            return happened.except(dataset.whereAny(['PRTRT', 'PRDECOD'], (0,authoring/* matches */.cK)(/AUTOPSY|POST.?MORTEM/i)));
        case 'SS':
            return dataset.where('SSSTRESC', (0,authoring/* equals */.aI)('ALIVE'));
        default:
            return happened;
    }
}

;// CONCATENATED MODULE: ./rules/shapes/by-subject.ts

const SUBJECT = ['USUBJID'];
/** The records of `dataset` whose subject has one of `rows` in `other`, which may be the same dataset. */
function ofSubjectsWith(dataset, other, rows) {
    if (rows.isEmpty)
        return dataset.none;
    const theirs = other.groupBy(SUBJECT).having(rows.and(other.filled('USUBJID')));
    return dataset === other ? theirs : dataset.join(other, SUBJECT).matching(theirs);
}
/** The records that hold a valid date. */
function dated(dataset, name) {
    return dataset.dates(name).where((date) => date !== null);
}
/** The records that hold something other than a date, which has a finding of its own. */
function misdated(dataset, name) {
    return dataset.filled(name).except(dated(dataset, name));
}
/** Whether one row's date comes nearer to that end than another's. Of two that overlap, the vaguer wins. */
function nearerTo(extreme, dates) {
    return (row, best) => {
        const [a, b] = [dates.at(row), dates.at(best)];
        if (!a || !b)
            return a !== null;
        const [earlierStart, laterEnd] = [b.from - a.from, a.to - b.to];
        return (extreme === 'first' ? earlierStart || laterEnd : laterEnd || earlierStart) > 0;
    };
}
/** Beside each record of `dataset`, its subject's first or last dated record among `rows` of `other`. */
function subjectRecord(dataset, extreme, other, date, rows) {
    const among = rows.and(other.filled('USUBJID')).and(dated(other, date));
    return dataset.join(other, SUBJECT, { among, beats: nearerTo(extreme, other.dates(date)) });
}
/** For a finding's `values`: a variable of the joined record, under a name such as DS.DSSTDTC. */
function showing(join, domain, name) {
    return (row) => {
        const match = join.rows.at(row);
        return { [`${domain}.${name}`]: match === authoring/* NO_ROW */.Rk ? '' : join.source.text(name).at(match) };
    };
}
/** A domain that a rule can do without. If it is there but could not be read, the report says so. */
function optionalDomain({ study, skip }, code) {
    if (study.isUnreadable(code))
        skip(`${code} could not be read`);
    return study.domain(code);
}

;// CONCATENATED MODULE: ./rules/shapes/disposition.ts


/** The epochs that may come before a subject is given an arm. */
const BEFORE_TREATMENT = /SCREEN|RUN.?IN|LEAD.?IN|BASELINE|WASHOUT/i;
/** In a study that is still running, a subject may have no end yet. */
function isOngoing(study) {
    const [indicator] = study.trialSummary('ONGOSIND');
    if (indicator !== undefined)
        return indicator === 'Y';
    // Older studies have no ONGOSIND, and show it by an interim cutoff or by an end date that is not known yet.
    const ts = study.domain('TS');
    const isEndUnknown = ts?.where('TSPARMCD', (0,authoring/* equals */.aI)('SENDTC')).and(ts.blank('TSVAL')).isEmpty === false;
    return isEndUnknown || study.trialSummary('DCUTDESC').some((description) => /INTERIM/i.test(description));
}
function dispositionEvents(ds) {
    return ds.where('DSCAT', (0,authoring/* equals */.aI)('DISPOSITION EVENT'));
}
function deathRecords(ds) {
    return ds.where('DSDECOD', (0,authoring/* equals */.aI)('DEATH'));
}
function completions(ds) {
    return ds.where('DSDECOD', (0,authoring/* matches */.cK)(/^COMPLETED/));
}
/** The main consent, and any to an amendment or a substudy, but not a withdrawal or refusal. */
function consentRecords(ds) {
    const names = ['DSDECOD', 'DSTERM'];
    return ds
        .whereAny(names, (0,authoring/* matches */.cK)(/INFORMED (CONSENT|ASSENT)/i))
        .except(ds.whereAny(names, (0,authoring/* matches */.cK)(/WITHDR|REFUS|DECLIN|REVOK|\bNOT?\b/i)))
        .except(dispositionEvents(ds));
}
/** The events that end study treatment as a whole: the guide's STUDY TREATMENT, and what sponsors call it. */
function endsOfTreatment(ds) {
    const subcategory = /^(END OF )?(STUDY )?(TREATMENT|DRUG)( DISCONTINUATION| COMPLETION| DISPOSITION)?$/i;
    return dispositionEvents(ds).and(ds.where('DSSCAT', (0,authoring/* matches */.cK)(subcategory)));
}
/** The events that end participation in the study or in one epoch of it. Any other DSSCAT may name a treatment. */
function endsOfParticipation(ds) {
    const subcategory = /^$|PARTICIPATION|^(END OF )?(STUDY|TRIAL|FOLLOW.?UP)( DISCONTINUATION| COMPLETION| DISPOSITION)?$/i;
    return dispositionEvents(ds).and(ds.where('DSSCAT', (0,authoring/* matches */.cK)(subcategory)));
}
/**
 * Beside each record of a subject who has left the study, the subject's last record in DS. One who completes screening
 * goes on; in a running study, so may one who completes any epoch or stops treatment. With an undated event, it cannot
 * be told which is the last.
 */
function lastDisposition(dataset, ds, study) {
    const goesOn = isOngoing(study)
        ? completions(ds).or(ds.where('EPOCH', (0,authoring/* matches */.cK)(/TREATMENT/i)).and(ds.blank('DSSCAT')))
        : completions(ds).and(ds.where('EPOCH', (0,authoring/* matches */.cK)(BEFORE_TREATMENT)));
    const left = ofSubjectsWith(ds, ds, endsOfParticipation(ds).except(goesOn));
    const undecided = ofSubjectsWith(ds, ds, dispositionEvents(ds).except(dated(ds, 'DSSTDTC')));
    return subjectRecord(dataset, 'last', ds, 'DSSTDTC', left.except(undecided));
}

;// CONCATENATED MODULE: ./rules/shapes/late-dates.ts



// A late record is reported once, against the first of these that it passes: the death, the last contact, the last
// disposition. Pinnacle 21 has an id for each date and limit.
const afterContact = (date) => `${date} after RFPENDTC`;
const afterDisposition = (date) => `${date} after the last disposition`;
const AFTER_CONTACT = [
    { id: 'SD1202', parts: [afterContact('--STDTC')] },
    { id: 'SD1203', parts: [afterContact('--DTC')] },
    { id: 'SD1204', parts: [afterContact('--ENDTC')] },
];
const AFTER_DISPOSITION = [
    { id: 'SD0080', domains: ['AE'], parts: [afterDisposition('--STDTC')] },
    { id: 'SD1446', domains: ['EX'], parts: [afterDisposition('--STDTC')] },
    { id: 'SD0082', domains: ['EX'], parts: [afterDisposition('--ENDTC')] },
];
/** The records of each part of AFTER_CONTACT. */
function datesAfterContact(dataset, study) {
    const late = (date) => outOfOrder(dataset, study, { date, notAfter: 'DM.RFPENDTC' });
    return Object.fromEntries(['--STDTC', '--DTC', '--ENDTC'].map((date) => [afterContact(date), late(date)]));
}
/** The records of each part of AFTER_DISPOSITION. */
function datesAfterDisposition(dataset, study) {
    const ds = ['AE', 'EX'].includes(dataset.domain) ? study.domain('DS') : undefined;
    if (!ds)
        return {};
    const last = lastDisposition(dataset, ds, study);
    const late = (date) => dataset.dates(date).whereBeside(last.dates('DSSTDTC'), authoring/* isAfter */.dS, last.matched);
    return Object.fromEntries(['--STDTC', '--ENDTC'].map((date) => [afterDisposition(date), late(date)]));
}

;// CONCATENATED MODULE: ./rules/shapes/scopes.ts
const GENERAL_CLASSES = ['INTERVENTIONS', 'EVENTS', 'FINDINGS'];
/** For a rule that holds in human trials only. */
const CLINICAL = { standards: ['sdtmig'] };

;// CONCATENATED MODULE: ./rules/shapes/amendment.ts

/** For a variable that DM gained in SDTMIG 3.1.3. Amendment 1 had let studies of 3.1.2 add it before that. */
function whereDmHas(variable) {
    return {
        ...CLINICAL,
        applies: ({ study, standard }) => standard.isAtLeast('3.1.3') || study.domain('DM')?.has(variable) === true,
    };
}

;// CONCATENATED MODULE: ./rules/clinical/deaths.ts








const CHECK_DATES = 'Check the date and DM.DTHDTC against the source. What was still going on ends with the death.';
const dateAfterDeath = (0,authoring/* defineRule */.Km)({
    id: 'date-after-death',
    description: 'No dose, visit, assessment or event of a subject is dated after the death.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CHECK_DATES,
    references: { p21: incidental(...AFTER_CONTACT, ...AFTER_DISPOSITION) },
    level: 'dataset',
    scope: { ...whereDmHas('DTHDTC'), domains: DOMAINS_OF_THE_LIVING },
    needs: { variables: ['USUBJID'], datasets: { DM: ['USUBJID', 'DTHDTC'] } },
    evaluate({ dataset, study, report }) {
        let reported = dataset.none;
        for (const date of datesOfTheLiving(dataset)) {
            const late = afterDeath(dataset, study, date).except(reported);
            if (late.isEmpty)
                continue;
            reported = reported.or(late);
            const about = {
                ...describeOrder(dataset, study, { date, notAfter: 'DM.DTHDTC' }),
                message: `${date} is after the subject's death, DM.DTHDTC.`,
                fix: CHECK_DATES,
            };
            reportWith(report, late, about, () => ({
                ...datesAfterContact(dataset, study),
                ...datesAfterDisposition(dataset, study),
            }));
        }
    },
});
const ONE_DEATH = 'End every fatal event on the date of death. An event that did not cause it has another outcome.';
const fatalEventsDisagree = (0,authoring/* defineRule */.Km)({
    id: 'ae-fatal-ends-disagree',
    description: "A subject's fatal events all end on the same date.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ONE_DEATH,
    level: 'domain',
    scope: { ...CLINICAL, domains: ['AE'], variables: ['AEOUT', 'AEENDTC'] },
    needs: { variables: ['USUBJID'] },
    evaluate({ dataset: ae, study, report }) {
        const ends = ae.dates('AEENDTC');
        const fatal = ae.where('AEOUT', (0,authoring/* equals */.aI)('FATAL')).and(dated(ae, 'AEENDTC')).and(ae.filled('USUBJID'));
        // An end that differs from DM.DTHDTC is reported as that. This is for a date of death that is blank or partial.
        const open = fatal.except(ends.whereBeside(subjectDate(ae, study, 'DTHDTC').dates, authoring/* differ */.Tx, fatal));
        const from = (row) => ends.at(row)?.from ?? 0;
        const last = ae.groupBy(['USUBJID']).pick(open, (row, best) => from(row) > from(best));
        const earlier = open.filter((row) => (0,authoring/* isAfter */.dS)(ends.at(last.at(row)), ends.at(row)));
        report(open.and(ofSubjectsWith(ae, ae, earlier)), {
            variables: ['AEENDTC', 'AEOUT'],
            message: "The subject's fatal events end on different dates.",
            fix: ONE_DEATH,
        });
    },
});
const GRADE_IS_DEATH = 'Grade 5 means death from the event: correct AETOXGR or AEOUT.';
const gradeContradictsOutcome = (0,authoring/* defineRule */.Km)({
    id: 'ae-grade-contradicts-outcome',
    description: 'On a scale with five toxicity grades, the fatal events are those of grade 5.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: GRADE_IS_DEATH,
    level: 'domain',
    scope: { ...CLINICAL, domains: ['AE'], variables: ['AETOXGR', 'AEOUT'] },
    evaluate({ dataset: ae, report }) {
        const graded = (grades) => ae.where('AETOXGR', (0,authoring/* matches */.cK)(new RegExp(`^(GRADE )?[${grades}]$`, 'i')));
        const about = { variables: ['AETOXGR', 'AEOUT'], fix: GRADE_IS_DEATH };
        const survived = ae.where('AEOUT', (0,authoring/* matches */.cK)(/RECOVER|RESOLV|UNKNOWN|^$/i));
        // Where AESDTH sides with the grade, the finding is that it and AEOUT disagree.
        report(graded('5')
            .and(survived)
            .except(ae.where('AESDTH', (0,authoring/* equals */.aI)('Y'))), {
            ...about,
            message: 'AETOXGR is 5, but AEOUT is not "FATAL".',
        });
        // Some scales stop at grade 4.
        if (graded('5').isEmpty)
            return;
        report(graded('1-4')
            .and(ae.where('AEOUT', (0,authoring/* equals */.aI)('FATAL')))
            .except(ae.where('AESDTH', (0,authoring/* equals */.aI)('N'))), {
            ...about,
            message: 'AEOUT is "FATAL", but AETOXGR is below 5.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/shapes/records.ts

/** A rule that picks out a dataset's faulty records and says one thing about them. */
function recordRule({ variables, faulty, message, expected, ...metadata }) {
    return (0,authoring/* defineRule */.Km)({
        ...metadata,
        level: 'dataset',
        needs: { variables, ...metadata.needs },
        evaluate(context) {
            context.report(faulty(context.dataset, context), { variables, message, fix: metadata.fix, expected });
        },
    });
}

;// CONCATENATED MODULE: ./rules/clinical/demographics.ts




const DAY_MS = 86_400_000;
const DAYS_IN = new Map([
    ['YEARS', 365.25],
    ['MONTHS', 30.4375],
    ['WEEKS', 7],
    ['DAYS', 1],
]);
/** The sponsor chooses the day on which age is taken. */
const AGE_DATES = ['RFICDTC', 'DMDTC', 'RFSTDTC'];
/** Without the date of consent, how long before the other dates age may have been taken. */
const SCREENING_DAYS = 90;
/** To keep subjects anonymous, ages from this one up may be recorded as one. */
const OLDEST_STATED = 89;
function contradictsBirth(dm, row) {
    const [age, birth] = [dm.numbers('AGE').at(row), dm.dates('BRTHDTC').at(row)];
    const unit = DAYS_IN.get(dm.text('AGEU').at(row));
    const dates = AGE_DATES.flatMap((name) => dm.dates(name).at(row) ?? []);
    if (age === null || age < 0 || !birth || unit === undefined || dates.length === 0)
        return false;
    const leeway = dm.dates('RFICDTC').at(row) ? 0 : SCREENING_DAYS;
    const youngest = ((Math.min(...dates.map(({ from }) => from)) - birth.to) / DAY_MS - leeway) / unit;
    const oldest = (Math.max(...dates.map(({ to }) => to)) - birth.from) / DAY_MS / unit;
    // An age may be cut off or rounded, or be the difference between two calendar years.
    return age > oldest + 1 || (age < youngest - 1 && age < OLDEST_STATED);
}
const ageContradictsBirth = recordRule({
    id: 'dm-age-contradicts-birth',
    description: "AGE is the subject's age at some time between consent and the reference start.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    scope: { ...CLINICAL, domains: ['DM'], anyVariable: ['BRTHDTC'] },
    needs: { variables: ['AGE', 'AGEU'] },
    variables: ['AGE', 'AGEU', 'BRTHDTC', ...AGE_DATES],
    message: 'AGE does not follow from BRTHDTC, whether taken at consent, at collection or at the reference start.',
    fix: "Check BRTHDTC, AGE and AGEU. If the age is carried over from an earlier study, say so in the reviewer's guide.",
    faulty: (dm) => dated(dm, 'BRTHDTC').filter((row) => contradictsBirth(dm, row)),
});
/** A measured level of hCG is no sign of pregnancy: it is also a marker of testicular tumors. */
function signsOfPregnancy(dataset) {
    if (dataset.domain === 'RP') {
        const asked = dataset.where('RPTESTCD', (0,authoring/* oneOf */.yL)(['PREGIND', 'PREGST', 'CHILDPOT']));
        return asked.and(dataset.where('RPSTRESC', (0,authoring/* oneOf */.yL)(['Y', 'PREGNANT'])));
    }
    const tests = dataset.where('LBTESTCD', (0,authoring/* equals */.aI)('HCG')).or(dataset.where('LBTEST', (0,authoring/* matches */.cK)(/PREGNANCY TEST/i)));
    return tests.isEmpty ? tests : tests.and(dataset.where('LBSTRESC', (0,authoring/* matches */.cK)(/^POS(ITIVE)?$/i)));
}
const CHECK_SEX = "Check DM.SEX, and whose result this is. A partner's pregnancy goes in an associated-persons dataset.";
const pregnancyInMale = (0,authoring/* defineRule */.Km)({
    id: 'pregnancy-in-male-subject',
    description: 'A male subject has no positive pregnancy test, and is not recorded as pregnant or able to bear children.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CHECK_SEX,
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['LB', 'RP'] },
    needs: { variables: ['USUBJID', '--TESTCD', '--STRESC'], datasets: { DM: ['USUBJID', 'SEX'] } },
    evaluate({ dataset, domain, report }) {
        const signs = signsOfPregnancy(dataset);
        if (signs.isEmpty)
            return;
        const dm = domain('DM');
        report(signs.and(ofSubjectsWith(dataset, dm, dm.where('SEX', (0,authoring/* equals */.aI)('M')))), {
            variables: ['--STRESC', '--TESTCD'],
            message: 'The result says that the subject is or can become pregnant, but DM.SEX is "M".',
            fix: CHECK_SEX,
        });
    },
});

;// CONCATENATED MODULE: ./rules/shapes/doses.ts

/** The records of EX that certainly give something. A dose of 0 is a missed one, unless it is of a placebo. */
function dosesGiven(ex) {
    const placebo = ex.where('EXTRT', (0,authoring/* matches */.cK)(/PLACEBO|VEHICLE|SHAM|CONTROL|SALINE/i));
    return ex
        .blank('EXSTAT')
        .except(ex.where('EXOCCUR', (0,authoring/* equals */.aI)('N')))
        .except(ex.where('EXDOSE', (0,authoring/* equals */.aI)(0)).except(placebo));
}

// EXTERNAL MODULE: ./src/data/nearest.ts
var nearest = __webpack_require__(6666);
;// CONCATENATED MODULE: ./rules/shapes/found-in.ts


/** Beyond this many values, looking for the nearest one costs more than it teaches. */
const MAX_CANDIDATES = 500;
/** Those of `rows` that have no record in `other` with the same keys. */
function notFoundIn(context, other, keys, rows) {
    const { dataset, standard, skip } = context;
    if (rows.isEmpty)
        return rows;
    const missing = rows.and(dataset.join(other, keys).unmatched);
    if (missing.isEmpty)
        return missing;
    // A record of `other` with a blank Required key has a finding of its own, and may be the very one looked for.
    const side = (end) => keys.map((key) => (typeof key === 'string' ? key : key[end]));
    const required = side(1).filter((name) => standard.describe(other).variable(name)?.core === 'Req');
    const unidentified = other.filled(...required).not();
    if (dataset.groupBy(side(0)).firsts(missing).count > unidentified.count)
        return missing;
    const blank = required.filter((name) => !other.blank(name).isEmpty);
    skip(`${other.name} has records with a blank ${(0,authoring/* listed */.KE)(blank, 'or')}`);
    return dataset.none;
}
/** For a row, the value of `other` that its own was most likely meant to be. */
function nearestIn(dataset, variable, other, there) {
    return (row) => {
        const candidates = other.text(there).values.filter((value) => value !== '');
        return candidates.length > MAX_CANDIDATES ? null : ((0,nearest/* nearest */.p)(dataset.text(variable).at(row), candidates) ?? null);
    };
}
/** A rule that each filled value of a variable is found in another domain. */
function foundIn(lookup) {
    const { variable, domain, there = variable, per = [], suggests = false, unless, ...metadata } = lookup;
    const place = `${domain}.${there}${per.length > 0 ? ` for the same ${(0,authoring/* listed */.KE)(per)}` : ''}`;
    const fix = metadata.fix ?? `Correct ${variable}, or add the missing record to ${domain}.`;
    return (0,authoring/* defineRule */.Km)({
        description: `Each ${variable} is found in ${place}.`,
        category: 'CONSISTENCY',
        ...metadata,
        fix,
        level: 'dataset',
        scope: { anyVariable: [variable], exceptDomains: [domain], ...metadata.scope },
        needs: { variables: per, datasets: { [domain]: [there, ...per] }, ...metadata.needs },
        evaluate(context) {
            const { dataset, report } = context;
            const other = context.domain(domain);
            const rows = dataset.filled(variable, ...per).except(unless?.(dataset, context) ?? dataset.none);
            report(notFoundIn(context, other, [...per, [variable, there]], rows), {
                variables: [variable],
                message: `${variable} is not found in ${place}.`,
                fix,
                expected: suggests ? nearestIn(dataset, variable, other, there) : undefined,
            });
        },
    });
}

;// CONCATENATED MODULE: ./rules/clinical/discontinuation.ts







const CHECK_LAST_DOSE = 'Check EXSTDTC and the date in DS. If treatment began again, DS needs the end of that too.';
const doseAfterDiscontinuation = (0,authoring/* defineRule */.Km)({
    id: 'ex-dose-after-discontinuation',
    description: 'No dose starts after study treatment was discontinued.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CHECK_LAST_DOSE,
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['EX'] },
    needs: { variables: ['USUBJID', 'EXSTDTC'], datasets: { DS: ['USUBJID', 'DSCAT', 'DSDECOD', 'DSSTDTC'] } },
    evaluate({ dataset: ex, study, domain, report }) {
        const ds = domain('DS');
        const ends = endsOfTreatment(ds);
        const decided = ends.except(ofSubjectsWith(ds, ds, ends.except(dated(ds, 'DSSTDTC'))));
        if (decided.isEmpty)
            return;
        const end = subjectRecord(ex, 'last', ds, 'DSSTDTC', decided.except(completions(ds)));
        const starts = ex.dates('EXSTDTC');
        const late = starts.whereBeside(end.dates('DSSTDTC'), authoring/* isAfter */.dS, end.matched);
        if (late.isEmpty)
            return;
        const completed = subjectRecord(ex, 'last', ds, 'DSSTDTC', decided.and(completions(ds)));
        const resumed = completed.matched.except(end.dates('DSSTDTC').whereBeside(completed.dates('DSSTDTC'), authoring/* isAfter */.dS));
        // A later epoch, such as an open-label extension, may have a treatment of its own.
        const treatedAnew = ex
            .join(ds, ['USUBJID', 'EPOCH'], { among: ends })
            .unmatched.except(ex.where('EPOCH', (0,authoring/* matches */.cK)(/^$|FOLLOW/)))
            .except(ofSubjectsWith(ex, ds, ends.and(ds.blank('EPOCH'))))
            .or(resumed);
        // A dose after the subject left the study, or died, is reported as that.
        const afterLeaving = starts.whereBeside(lastDisposition(ex, ds, study).dates('DSSTDTC'), authoring/* isAfter */.dS, late);
        report(late
            .and(dosesGiven(ex))
            .except(treatedAnew)
            .except(afterLeaving)
            .except(afterDeath(ex, study, '--STDTC')), {
            variables: ['EXSTDTC', 'EXTRT'],
            values: showing(end, 'DS', 'DSSTDTC'),
            message: 'The dose starts after the discontinuation of study treatment in DS.',
            fix: CHECK_LAST_DOSE,
        });
    },
});
const ADD_DISCONTINUATION = 'Record the discontinuation in DS. If dosing was resumed, AEACN is "DRUG INTERRUPTED".';
const withdrawalNotInDisposition = (0,authoring/* defineRule */.Km)({
    id: 'ae-withdrawal-not-in-ds',
    description: 'Where DS records the end of treatment, a subject whose drug was withdrawn has discontinued it.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_DISCONTINUATION,
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['AE'], variables: ['AEACN'] },
    needs: { variables: ['USUBJID'], datasets: { DS: ['USUBJID', 'DSCAT', 'DSDECOD'] } },
    evaluate({ dataset: ae, study, domain, report }) {
        const ds = domain('DS');
        // Where DS follows only participation, a subject may complete the study off treatment.
        if (endsOfTreatment(ds).isEmpty)
            return;
        const perhapsStopped = dispositionEvents(ds).or(ds.blank('DSCAT')).except(completions(ds));
        const unmatched = ae
            .where('AEACN', (0,authoring/* equals */.aI)('DRUG WITHDRAWN'))
            .and(ofSubjectsWith(ae, ds, ds.all))
            .except(ofSubjectsWith(ae, ds, perhapsStopped));
        if (unmatched.isEmpty)
            return;
        // Of several treatments, one may be withdrawn while the others go on.
        const ex = study.domain('EX');
        const onSeveral = ex ? ofSubjectsWith(ae, ex, ex.groupBy(['USUBJID']).varying(ex.column('EXTRT'))) : ae.none;
        report(unmatched.except(onSeveral), {
            variables: ['AEACN', 'AETERM'],
            message: 'AEACN is "DRUG WITHDRAWN", but DS has no discontinuation for the subject.',
            fix: ADD_DISCONTINUATION,
        });
    },
});
const ADD_EVENT = 'Add the event that led to the discontinuation to AE, or correct the reason in DS.';
const discontinuationWithoutEvent = (0,authoring/* defineRule */.Km)({
    id: 'ds-adverse-event-not-in-ae',
    description: 'A subject who discontinued for an adverse event has one in AE.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_EVENT,
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['DS'] },
    needs: { variables: ['USUBJID', 'DSDECOD'], datasets: { AE: ['USUBJID'] } },
    evaluate(context) {
        const { dataset: ds, domain, report } = context;
        // Many studies keep no adverse events of screen failures.
        const forEvent = ds.where('DSDECOD', (0,authoring/* equals */.aI)('ADVERSE EVENT')).except(ds.where('EPOCH', (0,authoring/* equals */.aI)('SCREENING')));
        report(notFoundIn(context, domain('AE'), ['USUBJID'], forEvent.and(ds.filled('USUBJID'))), {
            variables: ['DSDECOD'],
            message: 'DSDECOD is "ADVERSE EVENT", but the subject has no record in AE.',
            fix: ADD_EVENT,
        });
    },
});

;// CONCATENATED MODULE: ./rules/clinical/periods.ts

/**
 * Those of `among` that start before an earlier record of their group has ended. One may start on the day that another
 * ends. Records with the very same period are parts of one whole or duplicates, and do not overlap each other.
 */
function overlapping(dataset, among, group) {
    const [starts, ends] = [dataset.dates('--STDTC'), dataset.dates('--ENDTC')];
    const started = among.and(dataset.filled('USUBJID')).and(starts.where((date) => date?.day != null));
    const lasting = starts.whereBeside(ends, authoring/* isBefore */.Y8, started);
    if (lasting.isEmpty)
        return { rows: lasting };
    const groups = group();
    const rows = started.and(groups.having(lasting)).except(starts.whereBeside(ends, authoring/* isAfter */.dS, started));
    const start = (row) => starts.at(row)?.from ?? 0;
    const end = (row) => Math.max(ends.at(row)?.from ?? -Infinity, start(row));
    const compare = (a, b) => start(a) - start(b) || end(b) - end(a);
    const { previous, next } = groups.neighbours(compare, rows);
    const overlapped = new Map();
    for (const first of rows.filter((row) => previous[row] === authoring/* NO_ROW */.Rk)) {
        let longest = first;
        for (let before = first, row = next[first] ?? authoring/* NO_ROW */.Rk; row !== authoring/* NO_ROW */.Rk; before = row, row = next[row] ?? authoring/* NO_ROW */.Rk) {
            const runsOn = (0,authoring/* isBefore */.Y8)(starts.at(row), ends.at(longest)) ? longest : undefined;
            const other = compare(before, row) === 0 ? overlapped.get(before) : runsOn;
            if (other !== undefined)
                overlapped.set(row, other);
            if (end(row) > end(longest))
                longest = row;
        }
    }
    const values = (row) => {
        const other = overlapped.get(row) ?? row;
        const shown = ['--STDTC', '--ENDTC'].map((name) => dataset.resolve(name));
        return Object.fromEntries(shown.map((name) => [`other ${name}`, dataset.column(name).at(other)]));
    };
    return { rows: authoring/* RowSet */.rp.of(dataset.recordCount, overlapped.keys()), values };
}

;// CONCATENATED MODULE: ./rules/clinical/overlaps.ts





const SAME_START = 'same start';
const SITE = ['--CAT', '--SCAT', '--LOC', '--LAT', '--DIR', 'FOCID'];
const ADMINISTRATION = ['USUBJID', 'EXTRT', ...SITE, 'EXROUTE', 'EXDOSFRM', 'EXTPT', 'EXTPTNUM'];
/** A morning dose, an evening dose and one taken as needed rightly run side by side. */
const BESIDE_OTHERS = /^(QAM|QPM|QHS|QN|PRN|ONCE|EVERY (AFTERNOON|EVENING))$/;
const END_BEFORE_NEXT = 'Check the dates: each period of constant dosing ends before the next starts, or its doses count twice.';
const exposureOverlaps = (0,authoring/* defineRule */.Km)({
    id: 'ex-periods-overlap',
    description: "A subject's periods of dosing with one treatment, by one route, do not overlap.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: END_BEFORE_NEXT,
    references: { p21: incidental(forParts('SD1352', SAME_START)) },
    level: 'domain',
    scope: { ...CLINICAL, domains: ['EX'], variables: ['EXSTDTC', 'EXENDTC'] },
    needs: { variables: ['USUBJID', 'EXTRT'] },
    evaluate({ dataset: ex, report }) {
        // In a double-dummy trial, two placebos may go by one name.
        const doses = dosesGiven(ex)
            .and(ex.filled('EXTRT'))
            .except(ex.where('EXTRT', (0,authoring/* matches */.cK)(/^PLACEBO$/i)));
        const schedule = ex.text('EXDOSFRQ').map((frequency) => (BESIDE_OTHERS.test(frequency) ? frequency : ''));
        const { rows, values } = overlapping(ex, doses, () => ex.groupBy(ADMINISTRATION).refine(schedule));
        const details = {
            variables: ['EXSTDTC', 'EXENDTC', 'EXTRT'],
            values,
            message: 'The dose starts before an earlier period of the same treatment has ended.',
            fix: END_BEFORE_NEXT,
        };
        reportWith(report, rows, details, () => ({
            [SAME_START]: ex.groupBy([...ADMINISTRATION, 'EXSTDTC']).duplicates(doses),
        }));
    },
});
const SAME_EVENT = ['USUBJID', '--TERM', ...SITE, '--SEV', '--TOXGR', '--SER'];
/** Each injection has a site of its own, which is seldom recorded. */
const LOCAL_REACTION = /(INJECTION|INFUSION|APPLICATION|VACCINATION|ADMINISTRATION)[ -]SITE/i;
/** The guide lets an event have a record for each visit at which it was assessed. */
function reportedAgain(dataset) {
    const events = dataset.groupBy(['USUBJID', '--TERM', '--STDTC']);
    return events.varying(dataset.column('--DTC')).or(events.varying(dataset.column('VISITNUM')));
}
const MERGE = 'If the records are one event, merge them or tie them together with --GRPID. Otherwise check the dates.';
const eventOverlaps = (0,authoring/* defineRule */.Km)({
    id: 'event-overlaps-itself',
    description: 'An event does not start again, at the same site and severity, before it has ended.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: MERGE,
    references: { p21: incidental(forParts('SD1201', SAME_START)) },
    level: 'domain',
    scope: { ...CLINICAL, domains: ['AE', 'CE', 'HO'], variables: ['--STDTC', '--ENDTC'] },
    needs: { variables: ['USUBJID', '--TERM'] },
    evaluate({ dataset, report }) {
        const events = dataset
            .filled('--TERM')
            .and(dataset.blank('--GRPID'))
            .except(reportedAgain(dataset))
            .except(dataset.where('--TERM', (0,authoring/* matches */.cK)(LOCAL_REACTION)));
        const { rows, values } = overlapping(dataset, events, () => dataset.groupBy(SAME_EVENT));
        const details = {
            variables: ['--STDTC', '--ENDTC', '--TERM'],
            values,
            message: 'The event starts before an earlier record of the same --TERM has ended.',
            fix: MERGE,
        };
        reportWith(report, rows, details, () => ({
            [SAME_START]: dataset.groupBy([...SAME_EVENT, '--STDTC']).duplicates(events),
        }));
    },
});

;// CONCATENATED MODULE: ./rules/clinical/tumor-response.ts


/** What the parts of one evaluator's assessment have in common. */
const ASSESSMENT = ['USUBJID', 'VISITNUM', 'RSDTC', 'RSCAT', 'RSSCAT', 'RSEVAL', 'RSEVALID'];
const QUERY = 'Query the evaluator: under RECIST the overall response follows from target, non-target and new lesions.';
const overallResponseContradicted = (0,authoring/* defineRule */.Km)({
    id: 'rs-overall-response-contradicted',
    description: 'Under RECIST, the overall response agrees with the target, non-target and new lesions of its assessment.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: QUERY,
    level: 'domain',
    scope: { ...CLINICAL, domains: ['RS'], anyVariable: ['RSCAT'] },
    needs: { variables: ['USUBJID', 'RSTESTCD', 'RSSTRESC'] },
    evaluate({ dataset: rs, report }) {
        // Other criteria, iRECIST among them, combine the parts in other ways.
        const recist = rs
            .where('RSCAT', (0,authoring/* matches */.cK)(/^RECIST( V?1\.[01])?$/i))
            .and(rs.filled('USUBJID'))
            .except(rs.blank('VISITNUM', 'RSDTC'));
        if (recist.isEmpty)
            return;
        const assessments = rs.groupBy(ASSESSMENT);
        const result = (test, ...terms) => recist.and(rs.where('RSTESTCD', (0,authoring/* equals */.aI)(test))).and(rs.where('RSSTRESC', (0,authoring/* oneOf */.yL)(terms)));
        const repeated = assessments.duplicates(recist.and(rs.where('RSTESTCD', (0,authoring/* equals */.aI)('OVRLRESP'))));
        const overall = (...terms) => result('OVRLRESP', ...terms).except(repeated);
        const about = { variables: ['RSSTRESC', 'RSTESTCD', 'RSDTC', 'RSEVAL'], fix: QUERY };
        const progression = result('TRGRESP', 'PD').or(result('NTRGRESP', 'PD')).or(result('NEWLPROG', 'UNEQUIVOCAL'));
        const progressed = assessments.having(progression);
        report(overall('CR', 'PR', 'SD', 'NON-CR/NON-PD', 'NE').and(progressed), {
            ...about,
            message: 'Target, non-target or new lesions show progression, but the overall response is not "PD".',
            expected: 'PD',
        });
        const residual = result('TRGRESP', 'PR', 'SD').or(result('NTRGRESP', 'NON-CR/NON-PD'));
        report(overall('CR').and(assessments.having(residual)).except(progressed), {
            ...about,
            message: 'The overall response is "CR", but target or non-target lesions remain.',
        });
        report(overall('PR')
            .and(assessments.having(result('TRGRESP', 'SD')))
            .except(progressed), {
            ...about,
            message: 'The overall response is "PR", but the target lesions are only stable.',
            expected: 'SD',
        });
    },
});

;// CONCATENATED MODULE: ./rules/clinical/visits.ts



const NUMBERED = /^(VISIT|CYCLE|DAY|WEEK|MONTH|YEAR) ?-?\d|^(SCREENING|BASELINE)\b/i;
/** These come whenever they are needed, whatever number they were given. */
const AT_ANY_TIME = /UNSCH|UNPLAN|EARLY|TERMINAT|DISCONTIN|WITHDRAW|END OF|\bEO[ST]\b|\bET\b|FOLLOW|RETRIEV|RE-?SCREEN/i;
const CHECK_VISITS = 'Check the dates of both visits against the source, and that each has the right VISITNUM.';
const visitOutOfOrder = (0,authoring/* defineRule */.Km)({
    id: 'sv-visit-out-of-order',
    description: "A subject's scheduled visits take place in the order of their numbers.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CHECK_VISITS,
    level: 'domain',
    scope: { ...CLINICAL, domains: ['SV'], variables: ['VISITNUM', 'SVSTDTC'] },
    needs: { variables: ['USUBJID'] },
    evaluate({ dataset: sv, report }) {
        const [numbers, days, starts] = [sv.numbers('VISITNUM'), sv.numbers('VISITDY'), sv.dates('SVSTDTC')];
        const scheduled = sv
            .filled('VISITDY')
            .or(sv.where('VISIT', (0,authoring/* matches */.cK)(NUMBERED)))
            .except(sv.where('VISIT', (0,authoring/* matches */.cK)(AT_ANY_TIME)))
            .except(sv.where('SVOCCUR', (0,authoring/* equals */.aI)('N')))
            .and(sv.blank('SVUPDES'))
            .and(sv.filled('USUBJID'))
            .and(numbers.where((number) => number !== null))
            .and(dated(sv, 'SVSTDTC'));
        const visits = scheduled.except(sv.groupBy(['USUBJID', 'VISITNUM']).duplicates(scheduled));
        const { previous } = sv
            .groupBy(['USUBJID'])
            .neighbours((a, b) => (numbers.at(a) ?? 0) - (numbers.at(b) ?? 0), visits);
        const early = visits.filter((row) => {
            const before = previous[row] ?? authoring/* NO_ROW */.Rk;
            if (before === authoring/* NO_ROW */.Rk || !(0,authoring/* isBefore */.Y8)(starts.at(row), starts.at(before)))
                return false;
            // The planned days may show that the numbers were never meant to be in order.
            return (days.at(row) ?? Infinity) > (days.at(before) ?? -Infinity);
        });
        report(early, {
            variables: ['SVSTDTC', 'VISITNUM', 'VISIT'],
            values: (row) => ({
                'previous VISITNUM': numbers.at(previous[row] ?? row),
                'previous SVSTDTC': sv.text('SVSTDTC').at(previous[row] ?? row),
            }),
            message: 'The visit starts before the scheduled visit that precedes it by VISITNUM.',
            fix: CHECK_VISITS,
        });
    },
});

;// CONCATENATED MODULE: ./rules/clinical/vital-limits.ts

const PRESSURE = { mmHg: [0, 400] };
const HEARTBEAT = { 'beats/min': [0, 400] };
/**
 * By test and standard unit. These are no normal ranges: they take in the smallest premature infant, cardiac arrest and
 * the most extreme cases survived, so that what lies outside is a slip of the pen or of the unit.
 */
const POSSIBLE = {
    SYSBP: PRESSURE,
    DIABP: { mmHg: [0, 300] },
    MAP: PRESSURE,
    PULSE: HEARTBEAT,
    HR: HEARTBEAT,
    RESP: { 'breaths/min': [0, 200] },
    OXYSAT: { '%': [0, 100] },
    TEMP: { C: [10, 47], F: [50, 117] },
    HEIGHT: { cm: [15, 280], m: [0.15, 2.8], in: [6, 110] },
    WEIGHT: { kg: [0.2, 650], g: [200, 650_000], LB: [0.4, 1450] },
    BMI: { 'kg/m2': [3, 260] },
};
function limitsOf(test, unit) {
    const units = Object.entries(Object.hasOwn(POSSIBLE, test) ? (POSSIBLE[test] ?? {}) : {});
    return units.find(([name]) => name.toUpperCase() === unit.toUpperCase())?.[1];
}
function impossibleResults(vs) {
    const [tests, units] = [vs.text('VSTESTCD'), vs.text('VSSTRESU')];
    const limits = vs
        .groupBy(['VSTESTCD', 'VSSTRESU'])
        .pick()
        .map((row) => (row === authoring/* NO_ROW */.Rk ? null : (limitsOf(tests.at(row), units.at(row)) ?? null)));
    return vs
        .numbers('VSSTRESN')
        .whereBeside(limits, (result, range) => result !== null && range !== null && ((0,authoring/* isGreater */.d0)(range[0], result) || (0,authoring/* isGreater */.d0)(result, range[1])));
}

;// CONCATENATED MODULE: ./rules/clinical/vital-signs.ts



const CHECK_RESULT = 'Check the result and its unit against the source, and the conversion to the standard unit.';
const vitalSignImpossible = (0,authoring/* defineRule */.Km)({
    id: 'vs-result-impossible',
    description: 'A vital sign is within what is possible in a human being.',
    category: 'LIMIT',
    severity: 'WARNING',
    fix: CHECK_RESULT,
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['VS'], variables: ['VSTESTCD', 'VSSTRESN', 'VSSTRESU'] },
    evaluate({ dataset: vs, report }) {
        report(impossibleResults(vs), {
            variables: ['VSSTRESN', 'VSSTRESU', 'VSTESTCD'],
            message: 'VSSTRESN is beyond what is physiologically possible for this test and unit.',
            fix: CHECK_RESULT,
            expected: (row) => limitsOf(vs.text('VSTESTCD').at(row), vs.text('VSSTRESU').at(row))?.join(' to ') ?? null,
        });
    },
});
/** What the two halves of one reading have in common. */
const READING = `USUBJID VISITNUM VSDTC VSTPTNUM VSTPT VSPOS VSLOC VSLAT VSREPNUM VSSTRESU`.split(' ');
const CHECK_PAIR = 'Check both pressures against the source: they may have been swapped.';
const diastolicAboveSystolic = (0,authoring/* defineRule */.Km)({
    id: 'vs-diastolic-above-systolic',
    description: 'Diastolic blood pressure is not above the systolic pressure of the same reading.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CHECK_PAIR,
    level: 'domain',
    scope: { ...CLINICAL, domains: ['VS'], variables: ['VSTESTCD', 'VSSTRESN'] },
    needs: { variables: ['USUBJID'] },
    evaluate({ dataset: vs, report }) {
        const results = vs.numbers('VSSTRESN');
        const pressures = vs
            .where('VSTESTCD', (0,authoring/* oneOf */.yL)(['SYSBP', 'DIABP']))
            .and(results.where((result) => result !== null))
            .and(vs.filled('USUBJID'))
            .except(vs.blank('VISITNUM', 'VSDTC'));
        const at = (row) => results.at(row) ?? 0;
        const systolic = pressures.and(vs.where('VSTESTCD', (0,authoring/* equals */.aI)('SYSBP')));
        if (systolic.isEmpty)
            return;
        // Where repeated readings cannot be told apart, only a pressure above all of them is certainly wrong.
        const highest = vs.groupBy(READING).pick(systolic, (row, best) => at(row) > at(best));
        const above = pressures
            .except(systolic)
            .filter((row) => highest.at(row) !== authoring/* NO_ROW */.Rk && (0,authoring/* isGreater */.d0)(at(row), at(highest.at(row))));
        if (above.isEmpty)
            return;
        const impossible = impossibleResults(vs);
        report(above.except(impossible).filter((row) => !impossible.has(highest.at(row))), {
            variables: ['VSSTRESN', 'VSTESTCD', 'VSDTC'],
            values: (row) => ({ SYSBP: at(highest.at(row)) }),
            message: 'DIABP is above SYSBP of the same reading.',
            fix: CHECK_PAIR,
        });
    },
});

;// CONCATENATED MODULE: ./rules/clinical/index.ts








// EXTERNAL MODULE: ./src/data/define-lookup.ts
var define_lookup = __webpack_require__(7660);
// EXTERNAL MODULE: ./src/data/define-xml.ts
var define_xml = __webpack_require__(7649);
;// CONCATENATED MODULE: ./rules/define/elements.ts

/** Version 1.0 has another schema. Without a readable define.xml the rule applies, so that it is listed as skipped. */
const VERSION_2 = { applies: ({ study }) => study.define?.version !== '1.0' };
const VERSION_2_1 = { applies: ({ study }) => (study.define?.version ?? '2.1') === '2.1' };
const IDENTIFIERS = ['OID', 'ID', 'ItemOID', 'CodedValue'];
/** An element as a message names it: `ItemDef "IT.AE.AETERM"`, `ItemRef "IT.AE.AETERM" of ItemGroupDef "IG.AE"`. */
function nameOf(element) {
    const identifier = IDENTIFIERS.find((name) => (0,define_xml/* attributeOf */.w4)(element, name) !== '');
    const own = identifier ? `${element.name} "${(0,define_xml/* attributeOf */.w4)(element, identifier)}"` : element.name;
    const standsAlone = identifier === 'OID' || identifier === 'ID' || element.name === 'MetaDataVersion';
    return standsAlone || !element.parent ? own : `${own} of ${nameOf(element.parent)}`;
}
/** Whether an attribute is there and not blank. */
function has(element, attribute) {
    return (0,define_xml/* attributeOf */.w4)(element, attribute).trim() !== '';
}
/** Define-XML asks more of a file for an agency. Only version 2.1 can say that it is not one. */
function isForSubmission({ xml }) {
    return xml.root.attributes['def:Context'] !== 'Other';
}
/** Each element whose key an earlier one has, with that earlier one. A blank key is no key. */
function repeats(elements, keyOf) {
    const firsts = new Map();
    const found = [];
    for (const element of elements) {
        const key = keyOf(element);
        const first = firsts.get(key);
        if (first !== undefined)
            found.push([element, first]);
        else if (key !== '')
            firsts.set(key, element);
    }
    return found;
}

;// CONCATENATED MODULE: ./rules/define/attribute-values.ts




function anyOf(...terms) {
    return {
        test: (value) => terms.includes(value),
        wording: (0,authoring/* listed */.KE)(terms.map((term) => `"${term}"`), 'or'),
    };
}
function like(pattern, wording) {
    return { test: (value) => pattern.test(value), wording };
}
function inAnyCase({ test, wording }) {
    return { test: (value) => test(value.toUpperCase()), wording };
}
const YES = anyOf('Yes');
const YES_OR_NO = anyOf('Yes', 'No');
const WHOLE_NUMBER = like(/^\s*[+-]?\d+\s*$/, 'a whole number');
const SAS_NAME = like(/^[A-Za-z_]\w{0,7}$/, 'a SAS name of at most 8 characters');
const DATETIME = {
    test: (value) => /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/.test(value) && (0,authoring/* parseDate */._U)(value) !== null,
    wording: 'a date and time such as 2025-06-01T12:00:00',
};
const CLASS = anyOf('SPECIAL PURPOSE', 'INTERVENTIONS', 'EVENTS', 'FINDINGS', 'FINDINGS ABOUT', 'TRIAL DESIGN', 'STUDY REFERENCE', 'RELATIONSHIP');
/** Other contexts are the sponsor's to choose. */
const ALIAS_CONTEXT = {
    test: (value) => /^(nci:ExtCodeID|DomainDescription)$/.test(value) || !/^(nci:ExtCodeID|DomainDescription)$/i.test(value),
    wording: 'spelt exactly "nci:ExtCodeID" or "DomainDescription"',
};
const TERMS = 'CodeListItem EnumeratedItem';
/** The lists of terms are those of CDISC's Define-XML terminology, release 2026-03-27. */
const CONSTRAINTS = [
    ['DD0001', 'ODM', 'ODMVersion', anyOf('1.3.2')],
    ['DD0019', 'ODM', 'FileType', anyOf('Snapshot')],
    ['DD0001', 'ODM', 'def:Context', anyOf('Submission', 'Other')],
    ['OD0017', 'ODM', 'CreationDateTime', DATETIME],
    ['OD0017', 'ODM', 'AsOfDateTime', DATETIME],
    ['DD0020', 'MetaDataVersion', 'def:DefineVersion', anyOf('2.0.0'), '2.0'],
    ['DD0020', 'MetaDataVersion', 'def:DefineVersion', like(/^2\.1\.\d+$/, '2.1.n, such as "2.1.0"'), '2.1'],
    ['DD0001', 'def:Standard', 'Type', anyOf('IG', 'CT')],
    ['DD0001', 'def:Standard', 'PublishingSet', anyOf('SDTM', 'SEND', 'ADaM', 'CDASH', 'DEFINE-XML')],
    ['DD0141', 'def:Standard', 'Status', inAnyCase(anyOf('FINAL', 'DRAFT', 'PROVISIONAL'))],
    ['DD0001', 'def:PDFPageRef', 'Type', anyOf('PhysicalRef', 'NamedDestination')],
    ['OD0013', 'def:PDFPageRef', 'FirstPage', WHOLE_NUMBER],
    ['OD0013', 'def:PDFPageRef', 'LastPage', WHOLE_NUMBER],
    ['OD0074', 'ItemRef', 'Mandatory', YES_OR_NO],
    ['OD0013', `ItemRef ${TERMS}`, 'OrderNumber', WHOLE_NUMBER],
    ['OD0013', 'ItemRef', 'KeySequence', WHOLE_NUMBER],
    ['DD0130', 'ItemGroupDef ItemRef CodeList', 'def:IsNonStandard', YES],
    ['DD0001', 'ItemGroupDef ItemRef', 'def:HasNoData', YES],
    ['DD0001', 'RangeCheck', 'Comparator', anyOf('EQ', 'NE', 'LT', 'LE', 'GT', 'GE', 'IN', 'NOTIN')],
    ['DD0044', 'RangeCheck', 'SoftHard', anyOf('Soft', 'Hard')],
    ['OD0072', 'ItemGroupDef', 'Repeating', YES_OR_NO],
    ['OD0073', 'ItemGroupDef', 'IsReferenceData', YES_OR_NO],
    ['DD0048', 'ItemGroupDef', 'SASDatasetName', SAS_NAME],
    ['DD0053', 'ItemGroupDef', 'Purpose', anyOf('Tabulation')],
    ['DD0055', 'ItemGroupDef', 'def:Class', inAnyCase(CLASS), '2.0'],
    ['DD0055', 'def:Class', 'Name', CLASS],
    ['OD0075', 'ItemDef', 'DataType', anyOf(...define_lookup/* NUMERIC_DATA_TYPES */.Hw, ...define_lookup/* TEXT_DATA_TYPES */.tc)],
    ['OD0013', 'ItemDef', 'Length', like(/^\s*\+?0*[1-9]\d*\s*$/, 'a whole number above 0')],
    ['OD0013', 'ItemDef', 'SignificantDigits', like(/^\s*\+?\d+\s*$/, 'a whole number, 0 or more')],
    ['DD0001', 'ItemDef', 'SASFieldName', SAS_NAME],
    ['DD0073', 'def:Origin', 'Type', anyOf('CRF', 'eDT', 'Derived', 'Assigned', 'Protocol', 'Predecessor'), '2.0'],
    [
        'DD0073',
        'def:Origin',
        'Type',
        anyOf('Collected', 'Derived', 'Assigned', 'Protocol', 'Predecessor', 'Not Available', 'Other'),
        '2.1',
    ],
    ['DD0001', 'def:Origin', 'Source', anyOf('Investigator', 'Sponsor', 'Subject', 'Vendor')],
    ['OD0076', 'CodeList', 'DataType', anyOf('text', ...define_lookup/* NUMERIC_DATA_TYPES */.Hw)],
    ['OD0019', 'CodeList', 'SASFormatName', like(/^[A-Za-z_$][\w.]{0,7}$/, 'a SAS format of at most 8 characters')],
    ['DD0030', TERMS, 'def:ExtendedValue', YES],
    ['DD0001', TERMS, 'Rank', { test: authoring/* isNumeric */.kf, wording: 'a number' }],
    ['DD0064', 'Alias', 'Context', ALIAS_CONTEXT],
    ['DD0104', 'MethodDef', 'Type', anyOf('Computation', 'Imputation')],
    ['OD0021', 'TranslatedText', 'xml:lang', like(/^[a-z]{1,8}(-[a-z\d]{1,8})*$/i, 'a language tag such as "en"')],
];
/** SENDIG has origins of its own, which a SEND study's Define-XML 2.0 uses. */
const SEND_ORIGIN = inAnyCase(anyOf('COLLECTED', 'DERIVED', 'OTHER', 'NOT AVAILABLE'));
const attributeInvalid = (0,authoring/* defineRule */.Km)({
    id: 'define-attribute-invalid',
    description: 'Each attribute in define.xml has a value that Define-XML allows.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Use one of the values that the finding names.',
    references: {
        p21: [
            ...[...new Set(CONSTRAINTS.map(([id]) => id))].map((id) => ({ id, parts: [id] })),
            { id: 'DD0020B', parts: ['DD0020'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, standard, report }) {
        const hasSendOrigins = standard.name === 'sendig' && define.version === '2.0';
        for (const [id, names, attribute, allowed, only = define.version] of CONSTRAINTS) {
            if (only !== define.version)
                continue;
            for (const element of (0,define_xml/* elementsNamed */.JS)(define, ...names.split(' '))) {
                const value = (0,define_xml/* attributeOf */.w4)(element, attribute);
                if (!has(element, attribute) || allowed.test(value))
                    continue;
                const isSendOrigin = hasSendOrigins && element.name === 'def:Origin';
                if (isSendOrigin && SEND_ORIGIN.test(value))
                    continue;
                const { wording } = isSendOrigin ? SEND_ORIGIN : allowed;
                report(element, {
                    part: id,
                    // The terms for Status are extensible.
                    severity: attribute === 'Status' ? 'WARNING' : 'ERROR',
                    message: `${nameOf(element)} has ${attribute}="${value}".`,
                    fix: `${attribute} must be ${wording}${allowed === YES ? ', or be left out' : ''}.`,
                });
            }
        }
    },
});

;// CONCATENATED MODULE: ./rules/define/codelists.ts



const codelistTypeDiffers = (0,authoring/* defineRule */.Km)({
    id: 'define-codelist-type-differs',
    description: 'A codelist has the DataType of its terms and of the variables that use it.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Give the codelist, its terms and its variables one type.',
    references: {
        p21: [
            { id: 'OD0077', parts: ['term'] },
            { id: 'OD0078', parts: ['format'] },
            { id: 'OD0080', parts: ['variable'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const { element, dataType, terms } of define.codelists) {
            if (dataType === 'text' && /^[A-Za-z_]/.test(element.attributes.SASFormatName ?? '')) {
                const message = `${nameOf(element)} is of type text, but its SASFormatName is a numeric format.`;
                report(element, { part: 'format', message, fix: 'Start SASFormatName with "$".' });
            }
            for (const term of define_lookup/* NUMERIC_DATA_TYPES */.Hw.includes(dataType) ? terms : []) {
                const number = (0,authoring/* toNumber */.Ro)(term.value);
                if (number !== null && (dataType === 'float' || Number.isInteger(number)))
                    continue;
                const message = `${nameOf(element)} is of type ${dataType}, but has the term "${term.value}".`;
                report(term, { part: 'term', message, fix: "Correct the term, or the codelist's DataType." });
            }
        }
        for (const item of define.items) {
            const { element, codelist } = item;
            // A dictionary serves both text and codes.
            if (!codelist || codelist.dictionary)
                continue;
            const [own, other] = [(0,define_lookup/* storedType */.QG)(item), (0,define_lookup/* storedType */.QG)(codelist)];
            if (!own || !other || own === other)
                continue;
            report(item, {
                part: 'variable',
                message: `${nameOf(element)} is of type ${item.dataType}, but its codelist "${codelist.oid}" of type ${codelist.dataType}.`,
                fix: 'Give both the same DataType.',
            });
        }
    },
});
const termOrderIncomplete = (0,authoring/* defineRule */.Km)({
    id: 'define-term-order-incomplete',
    description: 'If one term of a codelist has a Rank or an OrderNumber, all have.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Give the attribute to all terms, or to none.',
    references: {
        p21: [
            { id: 'DD0076', parts: ['Rank'] },
            { id: 'DD0077', parts: ['OrderNumber'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const { element } of define.codelists) {
            const terms = element.children.filter((child) => has(child, 'CodedValue'));
            for (const attribute of ['Rank', 'OrderNumber']) {
                const without = terms.find((term) => !has(term, attribute));
                if (!without || !terms.some((term) => has(term, attribute)))
                    continue;
                report(without, {
                    part: attribute,
                    message: `Only some terms of ${nameOf(element)} have ${attribute}.`,
                    fix: `Give ${attribute} to all its terms, or to none.`,
                });
            }
        }
    },
});
const meddraVersionInvalid = (0,authoring/* defineRule */.Km)({
    id: 'define-meddra-version-invalid',
    description: "MedDRA's version in define.xml is a number that ends in .0 or .1.",
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Give the version alone, such as 27.1.',
    references: { p21: ['DD0025'] },
    level: 'define',
    evaluate({ define, report }) {
        for (const { dictionary } of define.codelists) {
            if (dictionary?.name.toUpperCase() !== 'MEDDRA' || /^(\d+\.[01])?$/.test(dictionary.version))
                continue;
            report(dictionary, {
                // "V20.1" names a real version, though not as the agencies' validators read it.
                severity: /\d\.[01](?!\d)/.test(dictionary.version) ? 'WARNING' : 'ERROR',
                isCertain: true,
                message: `"${dictionary.version}" is not a version of MedDRA.`,
                fix: 'Give the number alone, ending in .0 or .1, such as 27.1.',
            });
        }
    },
});

// EXTERNAL MODULE: ./src/data/define-where.ts
var define_where = __webpack_require__(5307);
;// CONCATENATED MODULE: ./rules/define/described.ts




/** A rule that compares a dataset with its description in define.xml. */
function comparisonRule(comparison) {
    const { level, ...metadata } = comparison;
    return (0,authoring/* defineRule */.Km)({
        ...metadata,
        level: level === 'dataset' ? 'dataset' : 'domain',
        needs: { ...comparison.needs, define: true },
        evaluate(context) {
            const { define } = context.study;
            const { parts } = context.dataset;
            const definitions = parts.map((part) => (define ? (0,define_lookup/* definitionOf */.Fg)(define, part) : undefined));
            const isShared = new Set(definitions).size === 1;
            (isShared ? [context.dataset] : parts).forEach((dataset, i) => {
                const definition = definitions[i];
                if (!definition)
                    context.skip(`define.xml does not describe ${dataset.name}`);
                else if (isShared)
                    comparison.compare({ ...context, definition });
                else
                    comparison.compare({ ...context, dataset, definition, report: reporterFor(dataset, context) });
            });
        },
    });
}
/** Reports on one part of the domain being checked. */
function reporterFor(part, { report }) {
    return (place, details) => report(place instanceof authoring/* RowSet */.rp ? { dataset: part, rows: place } : place, { dataset: part.name, ...details });
}
const common = new WeakMap();
/** The variables that both the dataset and its definition have, in the dataset's order. */
function commonVariables({ dataset, definition }) {
    const byDataset = (0,remember/* remember */.k)(common, definition, () => new WeakMap());
    return (0,remember/* remember */.k)(byDataset, dataset, () => dataset.variables.flatMap((variable) => {
        const described = (0,define_lookup/* variableIn */.SD)(definition, variable.name);
        return described ? [[variable, described]] : [];
    }));
}
/** The value-level metadata of a dataset's variables that `isWanted`, with the records that each selects. */
function slicesOf(context, isWanted) {
    return commonVariables(context).flatMap(([, variable]) => (variable.valueList?.values ?? [])
        .filter((value) => isWanted(value, variable))
        .map((value) => slice(variable, value, context.dataset, context.study)));
}
function slice(variable, value, dataset, study) {
    return { variable, value, rows: (0,define_where/* rowsOfValue */.cO)(value, dataset, study), where: `where ${(0,define_where/* describeWhere */.tb)(value)}` };
}
/** Labels are alike if they differ only in spacing, or if the dataset's is cut at XPT's 40 bytes. */
function isSameLabel(inDataset, inDefine) {
    const spaced = (label) => label.replace(/\s+/g, ' ').trim();
    const isCut = Buffer.byteLength(inDefine) > 40 && Buffer.byteLength(inDataset) >= 38;
    return isCut
        ? spaced(inDefine).startsWith(spaced(inDataset).replace(/\uFFFD$/, ''))
        : spaced(inDefine) === spaced(inDataset);
}

;// CONCATENATED MODULE: ./rules/define/contents.ts



const datasetWithoutFile = (0,authoring/* defineRule */.Km)({
    id: 'define-dataset-without-file',
    description: 'Each dataset that define.xml lists is in the study, unless it is marked as having no data.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Add the dataset, or take it out of define.xml.',
    references: { p21: ['SD0061'] },
    level: 'define',
    needs: { wholeStudy: true },
    evaluate({ define, study, report, skip }) {
        const present = new Set([...study.datasets, ...study.splitCopies].map((dataset) => (0,define_lookup/* definitionOf */.Fg)(define, dataset)));
        for (const definition of define.datasets) {
            const { name, hasNoData } = definition;
            const isThere = present.has((0,define_lookup/* definitionNamed */.hm)(define, name)) || study.domain(name) !== undefined;
            if (name === '' || hasNoData || isThere)
                continue;
            if (wasNotRead(definition, study)) {
                skip(`${name} was not read`);
                continue;
            }
            // The absence of these is a rejection criterion whatever define.xml says, and is reported as that.
            if (name === 'DM' || name === 'TS') {
                skip(`the study has no ${name}`);
                continue;
            }
            const ifEmpty = define.version === '2.1' ? 'mark it def:HasNoData="Yes" with a comment' : 'remove it from define.xml';
            report(definition, {
                dataset: name,
                message: `define.xml lists ${name}, but the study has no such dataset.`,
                fix: `Add ${name.toLowerCase()}.xpt or, if it has no records, ${ifEmpty}.`,
            });
        }
    },
});
/** Whether its file is there, but is unreadable or was excluded. */
function wasNotRead({ name }, study) {
    return study.isUnreadable(name) || study.fileNames.some((file) => file.toUpperCase() === `${name}.XPT`);
}
const datasetNotDescribed = (0,authoring/* defineRule */.Km)({
    id: 'define-dataset-not-described',
    description: 'define.xml describes each dataset of the study.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Describe the dataset in define.xml, or take its file out of the study.',
    references: { p21: ['SD1063'] },
    level: 'dataset',
    needs: { define: true },
    evaluate({ dataset, study, report }) {
        if (!study.define || isDescribed(dataset, study.define, study))
            return;
        report(dataset, {
            message: `define.xml does not describe ${dataset.name}.`,
            fix: `Add an ItemGroupDef for ${dataset.name}, or take the file out of the study's folder.`,
        });
    },
});
function isDescribed(dataset, define, study) {
    const copies = study.splitCopies.filter(({ domain }) => domain === dataset.domain);
    return [dataset, ...copies].some((candidate) => (0,define_lookup/* definitionOf */.Fg)(define, candidate));
}
const variableNotInDataset = comparisonRule({
    id: 'define-variable-not-in-dataset',
    description: 'Each variable that define.xml lists is in the dataset, unless it is marked as having no data.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Add the variable to the dataset, or take it out of define.xml.',
    references: { p21: ['SD0054'] },
    level: 'definition',
    compare({ dataset, definition, spec, report, skip }) {
        for (const { name, hasNoData, isNonStandard, reference } of definition.variables) {
            // A non-standard variable may be described with its domain and submitted as a supplemental qualifier.
            if (dataset.has(name) || hasNoData || isNonStandard || name.startsWith('QNAM.'))
                continue;
            // The absence of a Required or Expected variable is a fault whatever define.xml says, and is reported as that.
            if ((spec.variable(name)?.core ?? 'Perm') !== 'Perm') {
                skip(`${dataset.name} has no variable ${name}`);
                continue;
            }
            report(reference, {
                variables: [name],
                message: `define.xml lists ${name} in ${definition.name}, but the dataset has no such variable.`,
                fix: `Add ${name} to the dataset, or remove its ItemRef.`,
            });
        }
    },
});
const variableNotDescribed = comparisonRule({
    id: 'define-variable-not-described',
    description: 'define.xml describes each variable of a dataset.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Describe the variable in define.xml, or drop it from the dataset.',
    references: { p21: ['SD0060'] },
    level: 'definition',
    compare({ dataset, definition, report, skip }) {
        const undescribed = dataset.variables.filter(({ name }) => !(0,define_lookup/* variableIn */.SD)(definition, name));
        if (undescribed.length > 0 && definition.hasBrokenReference) {
            skip(`an ItemRef of ${definition.name} in define.xml is broken`);
            return;
        }
        for (const { name } of undescribed) {
            report(dataset, {
                variables: [name],
                message: `define.xml does not list ${name} in ${definition.name}.`,
                fix: `Add an ItemDef and an ItemRef for ${name}, or drop it from the dataset.`,
            });
        }
    },
});
const noDataContradicted = comparisonRule({
    id: 'define-no-data-contradicted',
    description: 'What define.xml marks as having no data has none.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Remove def:HasNoData.',
    level: 'definition',
    compare(context) {
        const { dataset, definition, report } = context;
        const fix = 'Remove def:HasNoData, and the comment that explains it.';
        if (definition.hasNoData && dataset.recordCount > 0) {
            report(definition, { message: `define.xml says that ${definition.name} has no data, but it has records.`, fix });
            return;
        }
        for (const [{ name }, { hasNoData }] of commonVariables(context)) {
            if (!hasNoData)
                continue;
            const message = `${name} is filled, but define.xml says that it has no data.`;
            report(dataset.filled(name), { variables: [name], message, fix });
        }
        for (const { variable, rows, where } of slicesOf(context, ({ hasNoData }) => hasNoData)) {
            const message = `${variable.name} is filled ${where}, but define.xml says that it has no data there.`;
            report(rows.and(dataset.filled(variable.name)), { variables: [variable.name], message, fix });
        }
    },
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/data/domain.ts
var data_domain = __webpack_require__(146);
;// CONCATENATED MODULE: ./rules/define/datasets.ts





/** The domain that a definition's name and variables show, with its Domain attribute deciding only where they cannot. */
function identify({ name, variables, domain }) {
    return (0,data_domain/* identifyDomain */.R4)(name, variables.map((variable) => variable.name), domain);
}
const datasetNamesDisagree = (0,authoring/* defineRule */.Km)({
    id: 'define-dataset-names-disagree',
    description: "A dataset's Name, Domain, SASDatasetName and file in define.xml agree.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Name the dataset alike in each attribute.',
    references: {
        p21: [
            { id: 'DD0018', parts: ['leaf'] },
            { id: 'DD0049', parts: ['name'] },
            { id: 'DD0050', parts: ['split'] },
            { id: 'DD0052', parts: ['file'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const definition of define.datasets.filter(({ name }) => name !== '')) {
            const { name, element, domain, sasName, document } = definition;
            const differs = (part, what, expected) => report(definition, {
                dataset: name,
                part,
                message: `${name} has ${what}.`,
                fix: `Make it "${expected}".`,
                expected,
            });
            const identity = identify(definition);
            if (sasName !== '' && sasName.toUpperCase() !== name)
                differs('name', `SASDatasetName="${sasName}"`, name);
            // Supplemental and relationship datasets have no prefix, and no one spelling of their Domain.
            if (domain !== '' && identity.prefix !== '' && domain !== identity.domain) {
                differs(name === identity.domain ? 'name' : 'split', `Domain="${domain}"`, identity.domain);
            }
            const file = external_node_path_.posix.parse(document?.href ?? '');
            const leaf = (0,define_xml/* attributeOf */.w4)((0,define_xml/* childNamed */._z)(element, 'def:leaf'), 'ID');
            if (document && leaf !== '' && leaf !== document.oid)
                differs('leaf', `def:ArchiveLocationID="${document.oid}"`, leaf);
            else if (file.name !== '' && file.name.toUpperCase() !== name) {
                differs('file', `the file ${file.base}`, name.toLowerCase() + file.ext);
            }
        }
    },
});
const keysMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-keys-missing',
    description: 'define.xml gives each dataset its key variables.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Give each key variable a KeySequence.',
    references: { p21: ['DD0040'] },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const { element, name } of isForSubmission(define) ? define.datasets : []) {
            const references = (0,define_xml/* childrenNamed */.De)(element, 'ItemRef');
            if (references.length === 0 || references.some((reference) => has(reference, 'KeySequence')))
                continue;
            report(element, {
                dataset: name || null,
                message: `${nameOf(element)} has no key variables.`,
                fix: 'Give a KeySequence to the ItemRef of each variable that identifies a record.',
            });
        }
    },
});
const NEVER_SPLIT = ['SPECIAL PURPOSE', 'TRIAL DESIGN', 'STUDY REFERENCE'];
const splitMisdescribed = (0,authoring/* defineRule */.Km)({
    id: 'define-split-misdescribed',
    description: 'define.xml lists a split domain whole or by its parts, and each part names the whole.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'List either the whole dataset or its parts, each with a DomainDescription alias.',
    references: {
        p21: [
            { id: 'DD0063', parts: ['alias'] },
            { id: 'DD0114', parts: ['class'] },
            { id: 'DD0115', parts: ['both'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        const all = define.datasets.map((definition) => ({ definition, ...identify(definition) }));
        const names = new Set(define.datasets.map(({ name }) => name));
        for (const { definition, domain, prefix } of all) {
            const { name, element } = definition;
            if (name === domain || prefix === '' || !all.some((it) => it.domain === domain && it.definition.name !== name))
                continue;
            const fault = (part, message, fix) => report(definition, { dataset: name, part, message, fix });
            if (NEVER_SPLIT.includes(definition.class)) {
                fault('class', `${name} is a part of ${domain}, which is of no general observation class.`, `List ${domain} whole.`);
            }
            else if (names.has(domain) && domain !== 'FA') {
                // FA beside FAAE is no whole: it holds the findings that are about no one parent domain.
                fault('both', `define.xml lists both ${domain} and its part ${name}.`, 'List the whole dataset or its parts, not both.');
            }
            else if (!(0,define_xml/* childrenNamed */.De)(element, 'Alias').some((alias) => (0,define_xml/* attributeOf */.w4)(alias, 'Context') === 'DomainDescription')) {
                const fix = `Add an Alias with Context="DomainDescription" and the label of ${domain} as its Name.`;
                fault('alias', `${name} is a part of ${domain}, but does not give that domain's description.`, fix);
            }
        }
    },
});
const referenceDataRepeating = (0,authoring/* defineRule */.Km)({
    id: 'define-reference-data-repeating',
    description: 'A dataset of reference data does not repeat by subject.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Set Repeating="No" for reference data, and IsReferenceData="No" for the data of subjects.',
    references: { p21: ['DD0135'] },
    level: 'define',
    scope: VERSION_2_1,
    evaluate({ define, report }) {
        for (const { element, name } of define.datasets.filter((it) => it.isReferenceData && it.isRepeating)) {
            report(element, {
                dataset: name || null,
                message: `${nameOf(element)} has both IsReferenceData="Yes" and Repeating="Yes".`,
                fix: 'Set Repeating="No" or, if the dataset is about subjects, IsReferenceData="No".',
            });
        }
    },
});
const noDataUnexplained = (0,authoring/* defineRule */.Km)({
    id: 'define-no-data-unexplained',
    description: 'A dataset or variable that is marked as having no data has a comment that says why.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Add a def:CommentOID.',
    references: {
        p21: [
            { id: 'DD0133', parts: ['ItemGroupDef'] },
            { id: 'DD0134', parts: ['ItemDef'] },
        ],
    },
    level: 'define',
    scope: VERSION_2_1,
    evaluate({ define, report }) {
        // An empty dataset's comment speaks for its variables.
        const variables = define.datasets.flatMap((dataset) => (dataset.hasNoData ? [] : dataset.variables));
        const values = variables.flatMap((variable) => (variable.hasNoData ? [] : (variable.valueList?.values ?? [])));
        const empty = [...define.datasets, ...variables, ...values].filter(({ hasNoData }) => hasNoData);
        for (const element of new Set(empty.map((it) => it.element))) {
            if (has(element, 'def:CommentOID'))
                continue;
            report(element, {
                part: element.name,
                message: `${nameOf(element)} is marked def:HasNoData, but has no comment.`,
                fix: 'Add a def:CommentOID whose comment says why there are no data.',
            });
        }
    },
});
const standingUnclear = (0,authoring/* defineRule */.Km)({
    id: 'define-standing-unclear',
    description: 'A dataset or codelist in define.xml either names its standard or is marked as non-standard.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Give either def:StandardOID or def:IsNonStandard="Yes".',
    references: {
        p21: [
            { id: 'DD0120', parts: ['dataset'] },
            { id: 'DD0121', parts: ['neither in ItemGroupDef'] },
            { id: 'DD0126', parts: ['both'] },
            { id: 'DD0127', parts: ['code'] },
            { id: 'DD0128', parts: ['neither in CodeList'] },
            { id: 'DD0125', parts: ['guide'] },
        ],
    },
    level: 'define',
    scope: VERSION_2_1,
    evaluate({ define, standard, report, skip }) {
        if (!define.xml.elements.has('def:Standard')) {
            skip('define.xml lists no standards');
            return;
        }
        for (const { element } of [...define.datasets, ...define.codelists.filter(({ dictionary }) => !dictionary)]) {
            if (has(element, 'def:StandardOID') || has(element, 'def:IsNonStandard'))
                continue;
            report(element, {
                part: `neither in ${element.name}`,
                message: `${nameOf(element)} neither names its standard nor is marked as non-standard.`,
                fix: 'Add def:StandardOID, or def:IsNonStandard="Yes".',
            });
        }
        for (const definition of define.datasets.filter((it) => it.isNonStandard && it.standard)) {
            if (!standard.domains.includes(identify(definition).domain))
                continue;
            const message = `${nameOf(definition.element)} is marked as non-standard, but the guide defines its domain.`;
            report(definition, { part: 'dataset', message, fix: 'Remove def:IsNonStandard.' });
        }
        for (const { element, isNonStandard, code } of define.codelists) {
            const fault = (part, what, fix) => report(element, { part, message: `${nameOf(element)} ${what}.`, fix });
            const fix = "Remove def:IsNonStandard from a codelist of CDISC's, or def:StandardOID and the NCI code from the sponsor's own.";
            if (isNonStandard && has(element, 'def:StandardOID'))
                fault('both', 'is marked as non-standard, but names a standard', fix);
            else if (isNonStandard && code !== '')
                fault('code', 'is marked as non-standard, but has an NCI code', fix);
            else if (define.standards.some(({ oid }) => oid !== '' && oid === (0,define_xml/* attributeOf */.w4)(element, 'def:StandardOID'))) {
                fault('guide', 'names a guide as its standard', 'Point def:StandardOID at a def:Standard with Type="CT".');
            }
        }
    },
});
const versionsMixed = (0,authoring/* defineRule */.Km)({
    id: 'define-versions-mixed',
    description: 'The datasets of a study follow one version of their guide (Technical Conformance Guide 4.1.4).',
    category: 'FDA_BUSINESS',
    // Taking a new domain from a later version is common, and is explained in the reviewer's guide.
    severity: 'NOTICE',
    fix: "Use one version for all datasets, or explain the exception in the reviewer's guide.",
    level: 'define',
    evaluate({ define, standard, report }) {
        const following = define.datasets.filter((dataset) => dataset.standard?.name.toLowerCase() === standard.name);
        if (new Set(following.map((dataset) => dataset.standard?.version)).size < 2)
            return;
        for (const dataset of following.filter((it) => it.standard?.version !== standard.version)) {
            report(dataset, {
                dataset: dataset.name,
                message: `define.xml gives ${dataset.name} another version of the guide than the study's, ${standard.version}.`,
                fix: "Use one version for all datasets, or explain the exception in the reviewer's guide.",
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/define/documents.ts




const linkedFileMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-linked-file-missing',
    description: 'The stylesheet and the documents that define.xml links to are beside it.',
    category: 'PRESENCE',
    // A repository often keeps the datasets, and leaves the PDFs to whoever assembles the submission.
    severity: 'NOTICE',
    fix: 'Put the file beside define.xml before submitting, or correct the link.',
    references: {
        p21: [
            { id: 'DD0084', parts: ['document'] },
            { id: 'DD0085', parts: ['stylesheet'] },
        ],
    },
    level: 'define',
    needs: { wholeStudy: true },
    evaluate({ define, study, report, skip }) {
        const check = (link, part) => {
            const name = link.href.replace(/^\.\//, '').replace(/#.*/, '').replaceAll('%20', ' ');
            if (name === '' || /^https?:/i.test(name))
                return;
            if (/[/\\]/.test(name) || !isInStudyFolder(define, study)) {
                skip("files outside the study's folder are not looked for");
            }
            else if (!study.fileNames.includes(name)) {
                const otherCase = study.fileNames.find((file) => file.toLowerCase() === name.toLowerCase());
                report(link, {
                    part,
                    message: `define.xml links to the ${part} ${name}, which is not beside it.`,
                    fix: otherCase
                        ? `Spell the link and the file ${otherCase} alike.`
                        : `Add ${name} before submitting, or correct the link.`,
                });
            }
        };
        const datasetFiles = new Set(define.datasets.map(({ document }) => document));
        for (const document of define.documents)
            if (!datasetFiles.has(document))
                check(document, 'document');
        if (define.xml.stylesheet)
            check(define.xml.stylesheet, 'stylesheet');
        else if (isForSubmission(define)) {
            report(define.xml.root, {
                part: 'stylesheet',
                message: 'define.xml names no stylesheet, which a reviewer needs to read it.',
                fix: 'Add <?xml-stylesheet type="text/xsl" href="define2-1.xsl"?> or its like, and put that file beside it.',
            });
        }
    },
});
function isInStudyFolder({ file }, { path, fileNames }) {
    return external_node_path_.posix.join(path, external_node_path_.posix.basename(file)) === external_node_path_.posix.normalize(file) && fileNames.includes(external_node_path_.posix.basename(file));
}
const pagesInvalid = (0,authoring/* defineRule */.Km)({
    id: 'define-pages-invalid',
    description: 'A reference to pages of a document gives a list of them, or a first and a last.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Give PageRefs, or both FirstPage and LastPage.',
    references: { p21: ['DD0037'] },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const element of (0,define_xml/* elementsNamed */.JS)(define, 'def:PDFPageRef')) {
            const fault = (what) => report(element, {
                message: `${nameOf(element)} ${what}.`,
                fix: 'Give PageRefs, separated by spaces, or a FirstPage and a LastPage that is not before it.',
            });
            if (has(element, 'PageRefs')) {
                const isPhysical = (0,define_xml/* attributeOf */.w4)(element, 'Type') === 'PhysicalRef';
                if (isPhysical && /[^\d\s]/.test((0,define_xml/* attributeOf */.w4)(element, 'PageRefs')))
                    fault('has PageRefs that are not page numbers');
            }
            else if (!has(element, 'FirstPage') || !has(element, 'LastPage'))
                fault('has neither a list nor a range of pages');
            else if (((0,define_xml/* integerOf */.cP)(element, 'FirstPage') ?? 0) > ((0,define_xml/* integerOf */.cP)(element, 'LastPage') ?? Infinity)) {
                fault('ends before its first page');
            }
        }
    },
});
const annotatedCrfName = (0,authoring/* defineRule */.Km)({
    id: 'define-annotated-crf-name',
    description: 'The annotated CRF is named acrf.pdf.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Name the file acrf.pdf, as FDA and PMDA ask.',
    references: { p21: ['DD0102'] },
    level: 'define',
    scope: { ...VERSION_2, standards: ['sdtmig'] },
    evaluate({ define, report }) {
        const documents = define.annotatedCrfs.flatMap(({ document }) => (document?.href ? document : []));
        const [first] = documents;
        if (!first || !isForSubmission(define) || documents.some(({ href }) => external_node_path_.posix.basename(href) === 'acrf.pdf'))
            return;
        report(first, {
            message: `The annotated CRF is named ${first.href}.`,
            fix: 'Name the file acrf.pdf, and correct xlink:href.',
            expected: 'acrf.pdf',
        });
    },
});

;// CONCATENATED MODULE: ./rules/define/guide.ts




const codelistNotGiven = comparisonRule({
    id: 'define-codelist-not-given',
    description: "define.xml gives a variable a codelist where the guide does, and the guide's own if that is not extensible.",
    category: 'TERMINOLOGY',
    severity: 'WARNING',
    fix: "Give the variable a CodeListRef to the guide's codelist, or to a subset of it.",
    references: {
        p21: [
            { id: 'DD0118', parts: ['other'] },
            { id: 'DD0124', parts: ['none'] },
        ],
    },
    level: 'definition',
    scope: VERSION_2,
    compare(context) {
        const { dataset, definition, spec, standard, report } = context;
        for (const [{ name }, described] of commonVariables(context)) {
            const codes = spec.variable(name)?.codelists ?? [];
            // The codelist of a result applies to some tests only.
            if (codes.length === 0 || /(ORRES|STRESC)$/.test(name) || codes.includes(described.codelist?.code ?? ''))
                continue;
            const hasReference = ['CodeListRef', 'def:ValueListRef'].some((child) => (0,define_xml/* childNamed */._z)(described.element, child));
            if (hasReference ? !described.codelist?.code : !dataset.column(name).values.some(authoring/* isFilled */.lq))
                continue;
            const published = standard.terminology.index().filter(({ code }) => codes.includes(code));
            if (published.length === 0)
                continue;
            const wanted = (0,authoring/* listed */.KE)(published.map(({ shortName, code }) => `${shortName} (${code})`), 'or');
            const fault = (part, what) => report(described, {
                variables: [name],
                part,
                message: `define.xml gives ${name} of ${definition.name} ${what}, where the guide gives it ${wanted}.`,
                fix: `Give it a CodeListRef to a codelist with the terms of ${wanted} that the study uses.`,
            });
            if (!described.codelist)
                fault('none', 'no codelist');
            else if (!published.some(({ isExtensible }) => isExtensible)) {
                fault('other', `the codelist ${described.codelist.code}`);
            }
        }
    },
});
const meddraNotGiven = comparisonRule({
    id: 'define-meddra-not-given',
    description: 'define.xml names MedDRA and its version for the coded variables of adverse events.',
    category: 'TERMINOLOGY',
    severity: 'WARNING',
    fix: 'Give each coded variable a CodeListRef to a codelist whose ExternalCodeList is MedDRA.',
    references: {
        p21: [
            { id: 'DD0112', parts: ['dictionary'] },
            { id: 'DD0113', parts: ['variable'] },
        ],
    },
    level: 'definition',
    scope: { ...VERSION_2, standards: ['sdtmig'], domains: ['AE'] },
    compare(context) {
        const { dataset, definition, study, report } = context;
        const isMeddra = (name = '') => /meddra/i.test(name);
        const unlinked = commonVariables(context)
            .filter(([{ name }]) => MEDDRA_VARIABLE.test(name) && dataset.column(name).values.some(authoring/* isFilled */.lq))
            .filter(([, { codelist }]) => !isMeddra(codelist?.dictionary?.name));
        if (unlinked.length === 0)
            return;
        const isNamed = study.define?.codelists.some(({ dictionary }) => isMeddra(dictionary?.name));
        const names = (0,authoring/* listed */.KE)(unlinked.map(([{ name }]) => name));
        report(definition, {
            part: isNamed ? 'variable' : 'dictionary',
            message: isNamed
                ? `define.xml does not give MedDRA as the dictionary of ${names}.`
                : 'define.xml does not name MedDRA and its version.',
            fix: `Give ${names} a CodeListRef to a codelist with <ExternalCodeList Dictionary="MedDRA" Version="…"/>.`,
        });
    },
});
const MEDDRA_VARIABLE = /^AE(DECOD|PTCD|BODSYS|BDSYCD|(LLT|HLT|HLGT|SOC)(CD)?)$/;
const roleDiffers = comparisonRule({
    id: 'define-role-differs',
    description: "A variable's Role in the define.xml of a nonclinical study is the guide's.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: "Use the guide's role.",
    references: { core: ['CORE-000494'] },
    level: 'definition',
    scope: { standards: ['sendig'] },
    compare({ definition, spec, report }) {
        for (const { name, role, reference } of definition.variables) {
            const standard = spec.variable(name);
            const expected = standard?.origin === 'guide' ? standard.role : '';
            if (role === '' || expected === '' || role.toLowerCase() === expected.toLowerCase())
                continue;
            report(reference, {
                variables: [name],
                message: `define.xml gives ${name} the role "${role}", where the guide has "${expected}".`,
                fix: `Set Role="${expected}".`,
                expected,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/define/header.ts




const versionObsolete = (0,authoring/* defineRule */.Km)({
    id: 'define-version-obsolete',
    description: 'define.xml is of version 2.0 or 2.1.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Generate define.xml in version 2.1.',
    level: 'define',
    evaluate({ define, report }) {
        if (define.version !== '1.0')
            return;
        report(define, {
            message: "define.xml is of the obsolete version 1.0, for which FDA's support ended on 2018-03-15.",
            fix: 'Generate it in version 2.1. Until then its form and its value-level metadata are not checked.',
        });
    },
});
const declarationInvalid = (0,authoring/* defineRule */.Km)({
    id: 'define-declaration-invalid',
    description: 'define.xml starts with an XML declaration, and is in the encoding that this names.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Save the file as UTF-8, and start it with <?xml version="1.0" encoding="UTF-8"?>.',
    references: {
        p21: [
            { id: 'OD0010', parts: ['declaration'] },
            { id: 'OD0011', parts: ['encoding'] },
        ],
    },
    level: 'define',
    evaluate({ define: { xml }, report }) {
        const fix = 'Save the file as UTF-8, and start it with <?xml version="1.0" encoding="UTF-8"?>.';
        const encoding = xml.encoding || 'UTF-8';
        if (!xml.hasDeclaration)
            report({ line: 1 }, { part: 'declaration', message: 'define.xml has no XML declaration.', fix });
        if (xml.encodingFault?.kind === 'mismatch') {
            const message = `define.xml has bytes that are not ${encoding}, so that other programs will refuse it.`;
            report(xml.encodingFault, { part: 'encoding', message, fix });
        }
        else if (!/^(UTF-8|UTF-16|ISO-8859-1)$/i.test(encoding)) {
            const message = `define.xml declares the encoding "${encoding}", not UTF-8, UTF-16 or ISO-8859-1.`;
            report({ line: 1 }, { part: 'encoding', severity: 'WARNING', message, fix });
        }
    },
});
const namespaceMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-namespace-missing',
    description: 'define.xml declares the namespaces of ODM, Define-XML and XLink.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Declare the namespace on the ODM element.',
    references: { p21: ['DD0002'] },
    level: 'define',
    evaluate({ define: { version, xml, documents }, report }) {
        const needed = {
            xmlns: `http://www.cdisc.org/ns/odm/v${version === '1.0' ? '1.2' : '1.3'}`,
            'xmlns:def': `http://www.cdisc.org/ns/def/v${version}`,
            ...(documents.length > 0 && { 'xmlns:xlink': 'http://www.w3.org/1999/xlink' }),
            ...(has(xml.root, 'xsi:schemaLocation') && { 'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance' }),
        };
        for (const [attribute, namespace] of Object.entries(needed)) {
            if (xml.namespaces.includes(namespace))
                continue;
            report(xml.root, {
                message: `define.xml does not declare the namespace ${namespace}.`,
                fix: `Give the ODM element ${attribute}="${namespace}".`,
            });
        }
    },
});
/** The guides for tabulations as version 2.1 names them, and their published versions. */
const GUIDES = new Map([
    ['SDTMIG', ['3.1.1', '3.1.2', '3.1.3', '3.2', '3.3', '3.4']],
    ['SDTMIG-AP', ['1.0']],
    ['SDTMIG-MD', ['1.0', '1.1']],
    ['SENDIG', ['3.0', '3.1', '3.1.1']],
    ['SENDIG-AR', ['1.0']],
    ['SENDIG-DART', ['1.1', '1.2']],
    ['SENDIG-GENETOX', ['1.0']],
]);
/** Version 2.0 writes SDTM-IG for SDTMIG. */
function guidesIn({ version }) {
    return version === '2.1'
        ? GUIDES
        : new Map([...GUIDES].map(([name, versions]) => [name.replace('IG', '-IG'), versions]));
}
const standardUnknown = (0,authoring/* defineRule */.Km)({
    id: 'define-standard-unknown',
    description: 'define.xml names its standards, and their versions, as CDISC does.',
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Correct the name or the version.',
    references: {
        p21: [{ id: 'DD0021', parts: ['name'] }, { id: 'DD0022', parts: ['version'] }, 'DD0138'],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        const guides = guidesIn(define);
        // The attributes of version 2.0 in a 2.1 file are a fault of form, however they are spelt.
        const isInPlace = define.version === '2.0' || (0,define_xml/* elementsNamed */.JS)(define, 'def:Standard').length > 0;
        for (const standard of isInPlace ? define.standards : []) {
            const { name, version } = standard;
            const versions = guides.get(name);
            if (name !== '' && !versions) {
                const meant = (0,nearest/* nearest */.p)(name, guides.keys());
                report(standard, {
                    part: 'name',
                    message: `"${name}" is not what Define-XML ${define.version} calls any guide for SDTM or SEND.`,
                    fix: meant ? `Write "${meant}".` : `Use one of ${(0,authoring/* listed */.KE)([...guides.keys()], 'or')}.`,
                    expected: meant,
                });
            }
            else if (version !== '' && versions?.includes(version) === false) {
                report(standard, {
                    part: 'version',
                    // It may have been published since this list was made, and 3.1.2 had an amendment.
                    severity: /^\d+(\.\d+)+(\s*A(mendment)?\s*1)?$/i.test(version) ? 'WARNING' : 'ERROR',
                    message: `"${version}" is not a known version of ${name}.`,
                    fix: `Give the version as one of ${(0,authoring/* listed */.KE)(versions, 'or')}.`,
                });
            }
        }
        for (const element of (0,define_xml/* elementsNamed */.JS)(define, 'def:Standard').filter((it) => (0,define_xml/* attributeOf */.w4)(it, 'Type') === 'CT')) {
            const { Name: name, Version: release } = element.attributes;
            if (name && name !== 'CDISC/NCI') {
                report(element, { part: 'name', message: `Terminology is named "${name}".`, fix: 'Write "CDISC/NCI".' });
            }
            if (release && !/^\d{4}-\d\d-\d\d$/.test(release)) {
                const fix = "Give the release's date, such as 2025-03-28.";
                report(element, { part: 'version', message: `"${release}" is not a release of terminology.`, fix });
            }
        }
    },
});
const standardMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-standard-missing',
    description: 'def:Standards names an implementation guide and a release of its terminology.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Add the def:Standard.',
    references: { p21: ['DD0150'] },
    level: 'define',
    scope: VERSION_2_1,
    evaluate({ define, standard, report, skip }) {
        const [list] = (0,define_xml/* elementsNamed */.JS)(define, 'def:Standards');
        if (!list?.children.length) {
            skip('define.xml lists no standards');
            return;
        }
        const family = standard.name === 'sendig' ? 'SEND' : 'SDTM';
        // A name that is no guide's may be this one misspelt.
        const mayBeGuide = (name) => !GUIDES.has(name) || (family === 'SEND' ? name.startsWith('SENDIG') : name === 'SDTMIG');
        if (!define.standards.some(({ name }) => mayBeGuide(name))) {
            report(list, {
                message: `def:Standards does not name ${family}IG.`,
                fix: `Add a def:Standard with Name="${family}IG", Type="IG" and its Version.`,
            });
        }
        if (!define.terminology.some(({ publishingSet }) => publishingSet === family || publishingSet === '')) {
            report(list, {
                message: `def:Standards names no release of ${family} terminology.`,
                fix: `Add a def:Standard with Name="CDISC/NCI", Type="CT", PublishingSet="${family}" and the release's date.`,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/define/metadata.ts


const TYPE_WORDS = { Char: 'text', Num: 'numeric' };
const typeDiffers = comparisonRule({
    id: 'define-type-differs',
    description: 'A variable is numeric in the dataset exactly if define.xml calls it integer or float.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: "Correct the variable's type, or its DataType in define.xml.",
    references: { p21: ['SD0059'] },
    level: 'dataset',
    compare(context) {
        for (const [{ name, type }, described] of commonVariables(context)) {
            const expected = (0,define_lookup/* storedType */.QG)(described);
            if (expected === undefined || expected === type)
                continue;
            // Where define.xml only repeats the standard, the type is wrong whatever it says, and is reported as that.
            if (context.spec.variable(name)?.type === expected) {
                context.skip(`${name} is not of the standard's type`);
                continue;
            }
            context.report(described, {
                variables: [name],
                message: `${name} is ${TYPE_WORDS[type]} in the dataset, but its DataType in define.xml is ${described.dataType}.`,
                fix: `Make ${name} ${TYPE_WORDS[expected]}, or correct its DataType.`,
                expected,
            });
        }
    },
});
const lengthDiffers = comparisonRule({
    id: 'define-length-differs',
    description: 'A text variable has the length that define.xml gives it.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Generate define.xml again from the final datasets.',
    level: 'dataset',
    needs: { lengths: true },
    compare(context) {
        const { dataset, definition, report } = context;
        for (const [{ name, type, length }, described] of commonVariables(context)) {
            const stated = described.length;
            if (type !== 'Char' || described.dataType !== 'text' || length === null || stated === null)
                continue;
            // A split part may be trimmed to its own longest value.
            if (length === stated || (length < stated && dataset.name !== definition.name))
                continue;
            // A value that does not fit is the graver fault, and is reported on its records.
            if (dataset.text(name).values.some((value) => value.length > stated))
                continue;
            report(described, {
                variables: [name],
                message: `${name} has length ${length} in the dataset and ${stated} in define.xml.`,
                fix: `Set Length="${length}", or change the variable's length.`,
                expected: String(stated),
            });
        }
    },
});
const variableLabelDiffers = comparisonRule({
    id: 'define-variable-label-differs',
    description: 'A variable has the same label in the dataset and in define.xml.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Use one label in both.',
    references: { p21: ['SD1324'], core: ['CORE-000507'] },
    level: 'dataset',
    needs: { labels: true },
    compare(context) {
        for (const [{ name, label }, described] of commonVariables(context)) {
            if (!label || !described.label || isSameLabel(label, described.label))
                continue;
            context.report(described, {
                variables: [name],
                message: `${name} is labelled "${label}" in the dataset and "${described.label}" in define.xml.`,
                fix: "Use one label in both: the standard's, where it has one.",
                expected: described.label,
            });
        }
    },
});
const datasetLabelDiffers = comparisonRule({
    id: 'define-dataset-label-differs',
    description: 'A dataset has the same label in its file and in define.xml.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Use one label in both.',
    references: { p21: ['SD1325'] },
    level: 'dataset',
    needs: { labels: true },
    compare({ dataset: { name, label }, definition, report }) {
        // A split part has a label of its own, which its domain's definition does not give.
        if (name !== definition.name || !label || !definition.label || isSameLabel(label, definition.label))
            return;
        report(definition, {
            message: `${name} is labelled "${label}" in its file and "${definition.label}" in define.xml.`,
            fix: "Use one label in both: the standard's, where it has one.",
            expected: definition.label,
        });
    },
});
const orderDiffers = comparisonRule({
    id: 'define-order-differs',
    description: "define.xml lists a dataset's variables in the dataset's order.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Put the variables in the same order in both.',
    level: 'dataset',
    compare(context) {
        const { definition, report } = context;
        const actual = new Set(commonVariables(context).map(([{ name }]) => name));
        const stated = [...new Set(definition.variables.map(({ name }) => name))].filter((name) => actual.has(name));
        const difference = [...actual]
            .map((name, i) => ({ name, other: stated[i] ?? name }))
            .find((it) => it.name !== it.other);
        if (!difference)
            return;
        report(definition, {
            message: `${difference.name} comes before ${difference.other} in the dataset, and after it in define.xml.`,
            fix: 'Put the variables in the same order in both, by the OrderNumber of each ItemRef.',
            expected: stated.join(', '),
        });
    },
});

;// CONCATENATED MODULE: ./rules/define/nci-codes.ts


const DOMAIN_CODELIST = 'C66734';
/** The codelists that claim to be from the study's kind of terminology. */
function coded({ codelists }, { name }) {
    const family = name === 'sendig' ? 'SEND' : 'SDTM';
    return codelists.filter((it) => it.code !== '' && !it.dictionary && (it.terminology?.publishingSet ?? family) === family);
}
function isExactFor(own, { terminology }) {
    return own.terminology?.release === terminology.release;
}
function inOtherReleases(own, standard) {
    if (isExactFor(own, standard))
        return [];
    // What was retired before the release at hand is no more valid in a later one.
    const atHand = standard.terminology.release;
    const isLater = (own.terminology?.release ?? '') > atHand;
    const others = standard.otherReleases().filter(({ release }) => !isLater || release > atHand);
    return others.flatMap((release) => release.codelist(own.code) ?? []);
}
function pairsIn({ define, standard }) {
    return coded(define, standard).flatMap((own) => {
        const published = standard.terminology.codelist(own.code);
        if (published?.code !== own.code)
            return [];
        return { own, published, isExact: isExactFor(own, standard), elsewhere: () => inOtherReleases(own, standard) };
    });
}
/** Terms that the sponsor's configuration adds have no code, and are not CDISC's. */
function publishedTerm(codelist, value) {
    const term = codelist.terms.get(value);
    return term?.code ? term : undefined;
}
const codelistCodeWrong = (0,authoring/* defineRule */.Km)({
    id: 'define-codelist-code-wrong',
    description: "A codelist of CDISC's has its NCI code in define.xml.",
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Give the codelist an Alias with Context="nci:ExtCodeID" and its published code.',
    references: {
        p21: [
            { id: 'DD0031', parts: ['missing'] },
            { id: 'DD0033', parts: ['unknown'] },
            { id: 'DD0129', parts: ['missing'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, standard, report }) {
        const { terminology } = standard;
        const known = new Set(terminology.index().map(({ code }) => code));
        for (const own of coded(define, standard)) {
            if (known.has(own.code) || inOtherReleases(own, standard).length > 0)
                continue;
            report(own, {
                part: 'unknown',
                severity: isExactFor(own, standard) || !/^C\d+$/.test(own.code) ? 'ERROR' : 'NOTICE',
                message: `${nameOf(own.element)} has the NCI code ${own.code}, which is no codelist of terminology ${terminology.release}.`,
                fix: "Correct the code, or remove it if the codelist is the sponsor's own.",
            });
        }
        for (const own of define.codelists.filter((it) => it.code === '' && !it.dictionary && !it.isNonStandard)) {
            const claimsStandard = has(own.element, 'def:StandardOID');
            if (!claimsStandard && !own.terms.some(({ code }) => code !== ''))
                continue;
            report(own, {
                part: 'missing',
                severity: claimsStandard ? 'ERROR' : 'WARNING',
                message: `${nameOf(own.element)} ${claimsStandard ? 'names a standard' : 'has terms with NCI codes'}, but has no NCI code itself.`,
                fix: 'Add an Alias with Context="nci:ExtCodeID" and the code of the codelist.',
            });
        }
    },
});
const termCodeWrong = (0,authoring/* defineRule */.Km)({
    id: 'define-term-code-wrong',
    description: "A term of CDISC's has its own NCI code in define.xml.",
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Give the term its published spelling and code.',
    references: {
        p21: [
            { id: 'DD0028', parts: ['mismatch'] },
            { id: 'DD0032', parts: ['missing'] },
            { id: 'DD0034', parts: ['unknown', 'unknown domain'] },
        ],
        core: [{ id: 'CORE-000929', parts: ['unknown domain'] }],
        cdisc: [{ id: 'CG0001', parts: ['unknown domain'] }],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate(context) {
        for (const pair of pairsIn(context)) {
            for (const term of pair.own.terms) {
                const fault = term.code === '' ? missingCode(term, pair) : wrongCode(term, pair, context.standard);
                if (!fault)
                    continue;
                const isDomain = pair.own.code === DOMAIN_CODELIST && context.standard.domains.includes(term.value);
                context.report(term, {
                    ...fault,
                    part: isDomain && fault.part === 'unknown' ? 'unknown domain' : fault.part,
                    dataset: isDomain ? context.study.domain(term.value)?.parts[0]?.name : undefined,
                    message: `In ${nameOf(pair.own.element)}, "${term.value}" ${fault.message}.`,
                });
            }
        }
    },
});
function missingCode({ value, isExtended }, { published, isExact }) {
    const expected = publishedTerm(published, value)?.code;
    // An extended term may have been published after the study's release.
    if (expected === undefined || (isExtended && !isExact))
        return undefined;
    const unmark = isExtended ? ', and remove def:ExtendedValue' : '';
    const fix = `Add an Alias with Context="nci:ExtCodeID" and Name="${expected}"${unmark}.`;
    return { part: 'missing', severity: isExact ? 'ERROR' : 'WARNING', message: 'has no NCI code', fix, expected };
}
function wrongCode({ value, code, isExtended }, pair, { terminology }) {
    const { published, isExact } = pair;
    const expected = publishedTerm(published, value)?.code;
    if (expected === code || pair.elsewhere().some((other) => other.terms.get(value)?.code === code))
        return undefined;
    const owner = [published, ...pair.elsewhere()].map((codelist) => codelist.termWithCode(code)).find(Boolean);
    // An extended term may carry the code of its concept from another codelist.
    if (isExtended && !owner && expected === undefined)
        return undefined;
    // Releases rename, retire and recode terms, but do not hand one term's code to another.
    const isSwapped = owner !== undefined && expected !== undefined;
    const meaning = owner ? `is that of "${owner.value}"` : `is not in ${published.shortName} of ${terminology.release}`;
    const caveat = isExact || isSwapped ? '' : " It may be right in the study's own release, which is not at hand.";
    const respell = owner
        ? `Write "${owner.value}", or correct the code.`
        : 'Correct the code, or declare an extended term.';
    return {
        part: owner ? 'mismatch' : 'unknown',
        severity: isExact ? 'ERROR' : isSwapped ? 'WARNING' : 'NOTICE',
        message: `has the NCI code ${code}, which ${meaning}`,
        fix: (expected === undefined ? respell : `Use the code ${expected}.`) + caveat,
        expected: expected ?? owner?.value,
    };
}
const extendedTermMisdeclared = (0,authoring/* defineRule */.Km)({
    id: 'define-extended-term-misdeclared',
    description: "A term that the sponsor adds to a codelist of CDISC's is marked as extended, and the codelist is extensible.",
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Mark the term def:ExtendedValue="Yes" in an extensible codelist, and use a published term in any other.',
    references: {
        p21: [
            { id: 'DD0024', parts: ['not-extensible', 'marked-not-extensible'] },
            { id: 'DD0029', parts: ['unmarked'] },
            { id: 'DD0132', parts: ['marked-not-extensible'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate(context) {
        const { define, report } = context;
        for (const { own, published, isExact, elsewhere } of pairsIn(context)) {
            const { shortName, isExtensible } = published;
            // A term with a code claims to be published, and is judged by its code.
            for (const term of own.terms.filter(({ code, value }) => code === '' && value !== '')) {
                if (publishedTerm(published, term.value) || (isExtensible && term.isExtended))
                    continue;
                if (elsewhere().some((it) => it.terms.has(term.value) || (it.isExtensible && term.isExtended)))
                    continue;
                const closed = term.isExtended ? 'marked-not-extensible' : 'not-extensible';
                report(term, {
                    part: isExtensible ? 'unmarked' : closed,
                    severity: isExact ? 'ERROR' : 'WARNING',
                    message: `In ${nameOf(own.element)}, "${term.value}" is not a term of ${shortName}, ` +
                        (isExtensible ? 'and is not marked as extended.' : 'which is not extensible.'),
                    fix: isExtensible ? 'Use a published term, or add def:ExtendedValue="Yes".' : `Use a term of ${shortName}.`,
                });
            }
        }
        for (const own of define.codelists.filter((it) => it.code === '' && !has(it.element, 'def:StandardOID'))) {
            const term = own.terms.find(({ isExtended }) => isExtended);
            if (!term || own.terms.some(({ code }) => code !== ''))
                continue;
            report(term, {
                part: 'sponsor',
                severity: 'WARNING',
                message: `${nameOf(own.element)} marks "${term.value}" as extended, but is no codelist of CDISC's.`,
                fix: 'Remove def:ExtendedValue, or give the codelist the NCI code of the one that it extends.',
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/define/origins.ts



/** SEND writes its origins in capitals. */
const typeOf = ({ type }) => type.toUpperCase();
const hasOrigin = ({ origins }, type) => origins.some((origin) => typeOf(origin) === type);
/** The variables that have data, with their dataset's name. */
function variablesOf({ datasets }) {
    return datasets
        .filter(({ hasNoData }) => !hasNoData)
        .flatMap(({ name, variables }) => variables.filter((it) => !it.hasNoData).map((it) => [name, it]));
}
function valuesOf({ valueList }) {
    return valueList?.values.filter(({ hasNoData }) => !hasNoData) ?? [];
}
const originMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-origin-missing',
    description: 'A variable has an origin, or each of its values has.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Add a def:Origin.',
    references: { p21: ['DD0072'] },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        if (!isForSubmission(define))
            return;
        for (const [dataset, variable] of variablesOf(define)) {
            if (variable.origins.length > 0)
                continue;
            const hasValues = variable.element.children.some(({ name }) => name === 'def:ValueListRef');
            for (const { element, origins } of hasValues ? valuesOf(variable) : [variable]) {
                if (origins.length > 0)
                    continue;
                report(element, {
                    dataset,
                    message: `${nameOf(element)} has no origin${hasValues ? `, and nor has its variable ${variable.name}` : ''}.`,
                    fix: 'Add a def:Origin that says where the values come from.',
                });
            }
        }
    },
});
const methodMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-method-missing',
    description: 'A derived variable or value has a method.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Give the ItemRef a MethodOID.',
    references: { p21: ['DD0042'] },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        const lacksMethod = ({ reference }) => !has(reference, 'MethodOID');
        for (const [dataset, variable] of variablesOf(define).filter(([, it]) => lacksMethod(it))) {
            // Either level may give the method for the other.
            const values = valuesOf(variable);
            const isOwed = hasOrigin(variable, 'DERIVED') && values.every(lacksMethod);
            const owing = isOwed ? [variable] : values.filter((value) => hasOrigin(value, 'DERIVED') && lacksMethod(value));
            for (const { reference } of owing) {
                report(reference, {
                    dataset,
                    message: `${nameOf(reference)} is derived, but has no method.`,
                    fix: 'Give it the MethodOID of a MethodDef that describes the derivation.',
                });
            }
        }
    },
});
const originIncomplete = (0,authoring/* defineRule */.Km)({
    id: 'define-origin-incomplete',
    description: 'An origin on the CRF gives its pages in the annotated CRF, and a predecessor is named.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Add the pages of the annotated CRF, or the predecessor as DATASET.VARIABLE.',
    references: {
        p21: [
            { id: 'DD0035', parts: ['pages'] },
            { id: 'DD0061', parts: ['predecessor'] },
            { id: 'DD0075', parts: ['other-document'] },
            { id: 'DD0103', parts: ['annotated-crf'] },
            { id: 'DD0148', parts: ['predecessor-syntax'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, standard, report }) {
        const crfs = new Set(define.annotatedCrfs.map(({ document }) => document));
        let citesPages = false;
        for (const { element, origins, valueList } of define.items) {
            for (const origin of origins) {
                const fault = (part, what, fix, severity) => report(origin, { part, severity, message: `The origin of ${nameOf(element)} ${what}.`, fix });
                if (typeOf(origin) === 'PREDECESSOR') {
                    const fix = 'Give it a Description of the form DATASET.VARIABLE.';
                    if (origin.description === '')
                        fault('predecessor', 'names no predecessor', fix);
                    else if (!/\w\.\w/.test(origin.description))
                        fault('predecessor-syntax', 'does not name its dataset', fix, 'NOTICE');
                }
                // Nonclinical studies have no CRF.
                if (!isOnCrf(origin) || standard.name === 'sendig')
                    continue;
                const paged = origin.documents.filter(({ pages }) => pages.length > 0);
                const fix = 'Give it a def:DocumentRef to the annotated CRF, with a def:PDFPageRef.';
                citesPages ||= paged.length > 0;
                if (paged.length === 0) {
                    if (!valueList)
                        fault('pages', 'is the CRF, but gives no pages', fix);
                }
                else if (crfs.size > 0 && paged.every(({ document }) => document && !crfs.has(document))) {
                    fault('other-document', 'is the CRF, but gives pages of another document', fix);
                }
            }
        }
        if (citesPages && crfs.size === 0) {
            report(define, {
                part: 'annotated-crf',
                message: 'Origins give pages of the CRF, but define.xml has no def:AnnotatedCRF.',
                fix: 'Add a def:AnnotatedCRF that refers to the def:leaf of acrf.pdf.',
            });
        }
    },
});
function isOnCrf(origin) {
    return (typeOf(origin) === 'CRF' || (typeOf(origin) === 'COLLECTED' && ['Investigator', 'Subject'].includes(origin.source)));
}
const originsDisagree = (0,authoring/* defineRule */.Km)({
    id: 'define-origins-disagree',
    description: "A value's origin is one that its variable has, if the variable has any.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Where the values differ in origin, give the variable none.',
    references: { p21: ['DD0074'] },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const item of define.items.filter(({ origins }) => origins.length > 0)) {
            const origins = item.valueList?.values.flatMap((value) => value.origins) ?? [];
            const other = origins.find((origin) => !hasOrigin(item, typeOf(origin)));
            if (!other)
                continue;
            report(item, {
                message: `${nameOf(item.element)} has a value of origin ${other.type}, which is not the variable's.`,
                fix: "Correct the value's origin or, if the values differ in origin, remove the variable's.",
            });
        }
    },
});
const USUAL_ORIGINS = [
    [/^..(ST|EN)?DY$/, 'Derived', 'DD0105'],
    [/^DOMAIN$/, 'Assigned', 'DD0106'],
    [/^RDOMAIN$/, 'Assigned', 'DD0107'],
    [/^STUDYID$/, 'Protocol', 'DD0108'],
];
const ALIKE_EVERYWHERE = new Map([
    ['USUBJID', 'DD0109'],
    ['VISITNUM', 'DD0110'],
]);
const originUnusual = (0,authoring/* defineRule */.Km)({
    id: 'define-origin-unusual',
    description: 'Study days and identifiers have their usual origin, and the same one in every dataset.',
    category: 'CONSISTENCY',
    severity: 'NOTICE',
    fix: 'Correct the origin, if it is not as meant.',
    references: {
        p21: [...USUAL_ORIGINS.map(([, , id]) => id), ...ALIKE_EVERYWHERE.values()].map((id) => ({ id, parts: [id] })),
    },
    level: 'define',
    scope: { ...VERSION_2, standards: ['sdtmig'] },
    evaluate({ define, report }) {
        const firsts = new Map();
        const seen = new Set();
        for (const [dataset, variable] of variablesOf(define)) {
            const { name, oid, origins } = variable;
            // A copy has the origin of its predecessor.
            const type = origins[0]?.type ?? 'Predecessor';
            if (type === 'Predecessor' || seen.has(oid))
                continue;
            seen.add(oid);
            const fix = 'Correct the origin, if it is not as meant.';
            const [, usual, id] = USUAL_ORIGINS.find(([pattern]) => pattern.test(name)) ?? [];
            if (usual !== undefined && !hasOrigin(variable, usual.toUpperCase())) {
                report(variable, {
                    part: id,
                    message: `${name} of ${dataset} has the origin ${type}, not ${usual}.`,
                    fix,
                    expected: usual,
                });
            }
            // TV's visits are planned, where those of subjects are collected or assigned.
            if (!ALIKE_EVERYWHERE.has(name) || dataset === 'TV')
                continue;
            const first = (0,remember/* remember */.k)(firsts, name, () => ({ dataset, type }));
            if (first.type === type)
                continue;
            const message = `${name} has the origin ${type} in ${dataset} and ${first.type} in ${first.dataset}.`;
            report(variable, { part: ALIKE_EVERYWHERE.get(name), message, fix });
        }
    },
});

;// CONCATENATED MODULE: ./rules/shapes/repeats.ts

/** Keys that the guide makes unique, whatever the sponsor declares. Those in `filled` identify nothing when blank. */
const GUIDE_KEYS = [
    { domain: 'DM', filled: ['USUBJID'] },
    { domain: 'APDM', filled: ['APID'] },
    { domain: 'SV', filled: ['USUBJID', 'VISITNUM'] },
    { domain: 'TA', filled: ['ARMCD', 'TAETORD'] },
    { domain: 'TE', filled: ['ETCD'] },
    { domain: 'TI', filled: ['IETESTCD'], others: ['TIVERS'] },
];
const DEVICE_DOMAINS = new Set(['DE', 'DI', 'DO', 'DT', 'DU', 'DX']);
/** Pinnacle 21's ids for records that say the same thing twice. A finding has its part from `duplicatePart`. */
const DUPLICATE_RECORDS = [
    { id: 'SD1237', domains: ['DO'], parts: ['duplicate findings'] },
    { id: 'SD1117', parts: ['duplicate findings'] },
    { id: 'SD1201', parts: ['duplicate events'] },
    { id: 'SD1352', domains: ['AG', 'EC', 'EX'], parts: ['duplicate interventions'] },
];
function duplicatePart(spec) {
    return `duplicate ${spec.class === 'FINDINGS ABOUT' ? 'findings' : (spec.class?.toLowerCase() ?? 'records')}`;
}
/** The variables that say whose record it is. Outside the device domains, SPDEVID only qualifies a subject's record. */
function ownerVariables(dataset) {
    const people = ['USUBJID', 'APID', 'POOLID'].filter((name) => dataset.has(name));
    const isAboutDevices = DEVICE_DOMAINS.has(dataset.domain) || people.length === 0;
    return isAboutDevices && dataset.has('SPDEVID') ? [...people, 'SPDEVID'] : people;
}
/** Those of `rows` that share these keys with another of them. With a group for each record, nothing is counted. */
function sharing(dataset, keys, rows) {
    if (rows.isEmpty)
        return rows;
    const groups = dataset.groupBy(keys);
    return groups.count === dataset.recordCount ? dataset.none : groups.duplicates(rows);
}
/** The records that repeat a key which the guide fixes for their dataset. Each has a rule of its own. */
function repeatsGuideKey(dataset) {
    if ((0,data_domain/* domainMatches */.Oj)(dataset.domain, 'SUPP--')) {
        const owners = ownerVariables(dataset);
        const identified = dataset.filled('QNAM').except(dataset.blank(...owners));
        const whole = dataset.filled('IDVAR', 'IDVARVAL').or(dataset.blank('IDVAR', 'IDVARVAL'));
        return sharing(dataset, [...owners, 'IDVARVAL', 'RDOMAIN', 'IDVAR', 'QNAM'], identified.and(whole));
    }
    const key = GUIDE_KEYS.find(({ domain }) => domain === dataset.domain);
    if (!key)
        return dataset.none;
    return sharing(dataset, [...key.filled, ...(key.others ?? [])], dataset.filled(...key.filled));
}
/** The records that share their --SEQ with another of the same subject, pool, associated person or device. */
function repeatsSequence(dataset) {
    const owners = ownerVariables(dataset);
    const identified = dataset.filled('--SEQ').except(dataset.blank(...owners));
    return sharing(dataset, [...owners, '--SEQ'], identified);
}
/**
 * The records that share `keys` with another, less those that a repeated --SEQ or a key of the guide's accounts for.
 * A rule about any other key reports these, so that no duplicate is reported twice.
 */
function repeatsOnly(dataset, keys, among) {
    const repeated = sharing(dataset, keys, among);
    if (repeated.isEmpty)
        return repeated;
    const groups = dataset.groupBy(keys);
    const copies = repeatsSequence(dataset).except(groups.varying(dataset.column('--SEQ'), repeated));
    return repeated.and(groups.having(repeated.except(copies).except(repeatsGuideKey(dataset))));
}

;// CONCATENATED MODULE: ./rules/define/records.ts






const keyNotUnique = comparisonRule({
    id: 'define-key-not-unique',
    description: 'The key variables that define.xml gives a dataset tell its records apart.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Remove the duplicate records, or add to the keys the variable that tells them apart.',
    references: { p21: ['SD1152', ...incidental(...DUPLICATE_RECORDS)], cdisc: ['CG0019'] },
    level: 'definition',
    // Keys in sdtm-gate.yml take the place of define.xml's.
    scope: {
        applies: ({ dataset, standard }) => dataset !== null && standard.describe(dataset).keys.origin === 'default',
    },
    compare({ dataset, definition, spec, report, skip }) {
        const { keys } = definition;
        const absent = keys.find((key) => !dataset.has(key) && !(0,define_lookup/* variableIn */.SD)(definition, key)?.hasNoData);
        if (keys.length === 0)
            skip(`define.xml gives ${definition.name} no keys`);
        else if (definition.hasBrokenReference)
            skip(`an ItemRef of ${definition.name} in define.xml is broken`);
        else if (absent !== undefined)
            skip(`${dataset.name} has no variable ${absent}`);
        else {
            const present = keys.filter((key) => dataset.has(key));
            // Records that lack a Required value have a finding of their own.
            const identified = dataset.filled(...present.filter((key) => spec.variable(key)?.core === 'Req'));
            report(duplicatesBy(dataset, present, identified), {
                variables: present,
                moreParts: [duplicatePart(spec)],
                message: `Records share their values of ${(0,authoring/* listed */.KE)(keys)}, the keys that define.xml gives.`,
                fix: 'Remove the duplicates, or give a KeySequence to the variable that tells these records apart.',
            });
        }
    },
});
/** Takes the keys with the most values first, and stops as soon as they tell all records apart. */
function duplicatesBy(dataset, keys, rows) {
    const distinct = (key) => dataset.column(key).values.length;
    const ranked = keys.toSorted((a, b) => distinct(b) - distinct(a));
    const isUnique = ranked.some((_, i) => dataset.groupBy(ranked.slice(0, i + 1)).count === dataset.recordCount);
    return isUnique || keys.length === 0 ? dataset.none : repeatsOnly(dataset, ranked, rows);
}
const mandatoryValueBlank = comparisonRule({
    id: 'define-mandatory-value-blank',
    description: 'A variable is filled wherever define.xml calls it mandatory.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Fill in the values, or set Mandatory="No".',
    references: { p21: [{ id: 'SD1229', parts: ['value-level'] }] },
    level: 'definition',
    compare(context) {
        const { dataset, spec, report } = context;
        // A blank in a Required variable is a fault whatever define.xml says, and is reported as that.
        const mayBeBlank = (name) => spec.variable(name)?.core !== 'Req';
        const fix = 'Fill in the values, or set Mandatory="No" on the ItemRef.';
        for (const [{ name }, { isMandatory, hasNoData }] of commonVariables(context)) {
            if (!isMandatory || hasNoData || !mayBeBlank(name))
                continue;
            report(dataset.blank(name), {
                variables: [name],
                message: `${name} is blank, but define.xml calls it mandatory.`,
                fix,
            });
        }
        const slices = slicesOf(context, (value, { name, isMandatory }) => value.isMandatory && !isMandatory && mayBeBlank(name));
        const notDone = dataset.where('--STAT', (0,authoring/* equals */.aI)('NOT DONE'));
        for (const { variable, rows, where } of slices) {
            report(rows.and(dataset.blank(variable.name)).except(notDone), {
                variables: [variable.name],
                part: 'value-level',
                message: `${variable.name} is blank ${where}, but define.xml calls it mandatory there.`,
                fix,
            });
        }
    },
});
const isDate = (value) => (0,authoring/* parseDate */._U)((0,authoring/* toText */.fE)(value)) !== null;
/** Dates of any precision pass as any type of date, since define.xml has one type for a whole variable. */
const DATA_TYPE_TESTS = new Map([
    ['integer', (0,authoring/* numberThat */.R4)((number) => Number.isInteger((0,authoring/* rounded */.Wf)(number)))],
    ['float', authoring/* isNumeric */.kf],
    ['durationDatetime', (value) => (0,authoring/* parseDuration */.E9)((0,authoring/* toText */.fE)(value)) !== null],
    ...['date', 'datetime', 'partialDate', 'partialDatetime', 'incompleteDatetime', 'intervalDatetime'].map((type) => [type, isDate]),
]);
const valueBreaksType = comparisonRule({
    id: 'define-value-breaks-type',
    description: 'A value is of the DataType that define.xml gives it.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Correct the values, or the DataType.',
    references: { p21: [{ id: 'SD1230', parts: ['value-level'] }] },
    level: 'definition',
    compare(context) {
        const { dataset, report } = context;
        const check = (name, { dataType }, rows, where) => {
            const fits = DATA_TYPE_TESTS.get(dataType);
            if (!fits)
                return;
            report(failing(dataset, name, rows, fits), {
                variables: [name],
                part: where && 'value-level',
                message: `${name} is not of the type ${dataType} that define.xml gives it${where ? ` ${where}` : ''}.`,
                fix: `Correct the values, or change the DataType to ${dataType === 'integer' ? 'float or text' : 'text'}.`,
                expected: dataType,
            });
        };
        for (const [{ name, type }, described] of commonVariables(context)) {
            if (type === 'Num' && described.dataType === 'integer')
                check(name, described, dataset.all);
        }
        for (const { variable, value, rows, where } of slicesOf(context, (it) => DATA_TYPE_TESTS.has(it.dataType))) {
            check(variable.name, value, rows, where);
        }
    },
});
const valueTooLong = comparisonRule({
    id: 'define-value-too-long',
    description: 'A value of a text variable fits the Length that define.xml gives it.',
    category: 'LIMIT',
    severity: 'WARNING',
    fix: 'Raise the Length in define.xml.',
    references: { p21: [{ id: 'SD1231', parts: ['value-level'] }] },
    level: 'definition',
    compare(context) {
        const { dataset, report } = context;
        const check = (name, item, rows, where) => {
            const { length } = item;
            if (length === null || dataset.variable(name)?.type !== 'Char' || longestIn(dataset.text(name)) <= length)
                return;
            // The Length of a number counts its digits, and what is no number is a fault of type.
            const size = (text) => (0,define_lookup/* storedType */.QG)(item) === 'Num' ? ((0,authoring/* isNumeric */.kf)(text) ? countDigits(text) : 0) : countCharacters(text);
            report(failing(dataset, name, rows, (value) => (0,authoring/* toText */.fE)(value).length <= length || size((0,authoring/* toText */.fE)(value)) <= length), {
                variables: [name],
                part: where && 'value-level',
                message: `${name} is longer than the Length of ${length} that define.xml gives it${where ? ` ${where}` : ''}.`,
                fix: `Raise the Length of ItemDef "${item.oid}" to that of the longest value.`,
            });
        };
        for (const [{ name }, described] of commonVariables(context)) {
            if (described.dataType === 'text')
                check(name, described, dataset.all);
        }
        for (const { variable, value, rows, where } of slicesOf(context, ({ length }) => length !== null)) {
            check(variable.name, value, rows, where);
        }
    },
});
const longest = new WeakMap();
function longestIn(column) {
    return (0,remember/* remember */.k)(longest, column, () => column.values.reduce((most, value) => Math.max(most, value.length), 0));
}
function countCharacters(text) {
    return text.replace(/[\uDC00-\uDFFF]/g, '').length;
}
/** Those of `rows` whose value is filled and fails. */
function failing(dataset, name, rows, passes) {
    return dataset.column(name).whereAmong(rows, (value) => (0,authoring/* isFilled */.lq)(value) && !passes(value));
}
function countDigits(text) {
    let count = 0;
    for (const character of text)
        if (character >= '0' && character <= '9')
            count++;
    return count;
}

;// CONCATENATED MODULE: ./rules/define/references.ts



const COMMENTED = ['MetaDataVersion', 'def:Standard', 'def:WhereClauseDef', 'ItemGroupDef', 'ItemDef', 'CodeList'];
const KINDS = [
    { element: 'Study', referrers: {}, repeated: 'OD0022' },
    { element: 'MetaDataVersion', referrers: {}, repeated: 'OD0027' },
    { element: 'ItemGroupDef', referrers: {}, repeated: 'OD0030' },
    { element: 'def:Standard', referrers: { 'def:StandardOID': ['ItemGroupDef', 'CodeList'] }, unused: 'DD0139' },
    { element: 'def:WhereClauseDef', referrers: { WhereClauseOID: ['def:WhereClauseRef'] } },
    {
        element: 'ItemDef',
        referrers: { ItemOID: ['ItemRef'], 'def:ItemOID': ['RangeCheck'] },
        broken: 'OD0046',
        repeated: 'OD0031',
        unused: 'DD0067',
    },
    {
        element: 'CodeList',
        referrers: { CodeListOID: ['CodeListRef'], RoleCodeListOID: ['ItemRef'] },
        broken: 'OD0048',
        repeated: 'OD0032',
        unused: 'DD0082',
    },
    {
        element: 'def:ValueListDef',
        referrers: { ValueListOID: ['def:ValueListRef'] },
        broken: 'DD0017',
        repeated: 'DD0014',
        unused: 'DD0081',
    },
    {
        element: 'MethodDef',
        referrers: { MethodOID: ['ItemRef'] },
        broken: 'DD0016',
        repeated: 'DD0013',
        unused: 'DD0080',
    },
    {
        element: 'def:CommentDef',
        referrers: { 'def:CommentOID': COMMENTED },
        broken: 'DD0071',
        repeated: 'DD0083',
        unused: 'DD0079',
    },
    {
        element: 'def:leaf',
        referrers: { leafID: ['def:DocumentRef'], 'def:ArchiveLocationID': ['ItemGroupDef'] },
        broken: 'DD0015',
        repeated: 'DD0012',
        unused: 'DD0078',
    },
];
function citing(fault) {
    return KINDS.flatMap(({ [fault]: id, element }) => (id ? { id, parts: [element] } : []));
}
function identifierOf(element) {
    return (0,define_xml/* attributeOf */.w4)(element, element.name === 'def:leaf' ? 'ID' : 'OID');
}
function referencesTo(define, { referrers }) {
    return Object.entries(referrers).flatMap(([attribute, names]) => (0,define_xml/* elementsNamed */.JS)(define, ...names)
        .filter((from) => has(from, attribute))
        .map((from) => ({ from, attribute, oid: (0,define_xml/* attributeOf */.w4)(from, attribute) })));
}
const referenceBroken = (0,authoring/* defineRule */.Km)({
    id: 'define-reference-broken',
    description: 'Each reference in define.xml leads to a definition.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Correct the reference, or add the definition.',
    references: {
        p21: [
            ...citing('broken'),
            { id: 'DD0122', parts: ['standard of ItemGroupDef'] },
            { id: 'DD0125', parts: ['standard of CodeList'] },
        ],
    },
    level: 'define',
    evaluate({ define, report }) {
        for (const kind of KINDS) {
            const defined = new Set((0,define_xml/* elementsNamed */.JS)(define, kind.element).map(identifierOf));
            for (const { from, attribute, oid } of referencesTo(define, kind)) {
                if (defined.has(oid))
                    continue;
                report(from, {
                    part: kind.element === 'def:Standard' ? `standard of ${from.name}` : kind.element,
                    message: `${nameOf(from)} refers to ${kind.element} "${oid}", which is not defined.`,
                    fix: `Correct ${attribute}, or add the ${kind.element}.`,
                });
            }
        }
    },
});
/** Elements, an attribute of theirs that must differ within one parent, and Pinnacle 21's id. */
const UNIQUE_AMONG_SIBLINGS = [
    ['ItemGroupDef', 'SASDatasetName', 'DD0051'],
    ['CodeList', 'Name', 'DD0131'],
    ['ItemRef', 'ItemOID', 'OD0041'],
    ['ItemRef', 'KeySequence', 'DD0041'],
    ['ItemRef', 'OrderNumber', 'OD0042'],
    ['CodeListItem', 'OrderNumber', 'OD0042'],
    ['EnumeratedItem', 'OrderNumber', 'OD0042'],
    ['CodeListItem', 'CodedValue', 'OD0079'],
    ['EnumeratedItem', 'CodedValue', 'OD0079'],
    ['TranslatedText', 'xml:lang', 'DD0062'],
];
const identifierRepeated = (0,authoring/* defineRule */.Km)({
    id: 'define-identifier-repeated',
    description: 'OIDs, names, terms and sequence numbers in define.xml are unique where they must be.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Remove the repeated element, or give it a value of its own.',
    references: {
        p21: [
            ...citing('repeated'),
            ...[...new Set(UNIQUE_AMONG_SIBLINGS.map(([, , id]) => id))].map((id) => ({ id, parts: [id] })),
        ],
    },
    level: 'define',
    evaluate({ define, report }) {
        // A whole element written twice repeats several attributes, and is one fault.
        const reported = new Set();
        const check = (elements, attribute, part) => {
            for (const [element, first] of repeats(elements, (it) => (0,define_xml/* attributeOf */.w4)(it, attribute))) {
                if (reported.has(element))
                    continue;
                reported.add(element);
                // No schema makes these unique, and only Define-XML 2.1 asks it of the names of codelists.
                const isAllowed = element.parent?.name === 'def:ValueListDef' || (attribute === 'Name' && define.version !== '2.1');
                report(element, {
                    part,
                    severity: isAllowed ? 'WARNING' : 'ERROR',
                    message: `${nameOf(element)} has the same ${attribute} as an earlier ${element.name}.`,
                    fix: `Remove it or the one at line ${first.line}, or give each its own ${attribute}.`,
                });
            }
        };
        for (const { element } of KINDS)
            check((0,define_xml/* elementsNamed */.JS)(define, element), element === 'def:leaf' ? 'ID' : 'OID', element);
        for (const [name, attribute, id] of UNIQUE_AMONG_SIBLINGS) {
            for (const parent of new Set((0,define_xml/* elementsNamed */.JS)(define, name).map((element) => element.parent))) {
                if (parent && parent.children.length > 1)
                    check((0,define_xml/* childrenNamed */.De)(parent, name), attribute, id);
            }
        }
    },
});
const definitionUnused = (0,authoring/* defineRule */.Km)({
    id: 'define-definition-unused',
    description: 'Each definition in define.xml is referred to.',
    category: 'CONSISTENCY',
    severity: 'NOTICE',
    fix: 'Refer to the definition where it applies, or remove it.',
    references: { p21: citing('unused') },
    level: 'define',
    evaluate({ define, report }) {
        for (const kind of KINDS.filter(({ referrers }) => Object.keys(referrers).length > 0)) {
            const used = new Set(referencesTo(define, kind).map(({ oid }) => oid));
            for (const element of (0,define_xml/* elementsNamed */.JS)(define, kind.element)) {
                if (identifierOf(element) === '' || used.has(identifierOf(element)) || needsNoReference(element))
                    continue;
                report(element, {
                    part: kind.element,
                    message: `Nothing refers to ${nameOf(element)}.`,
                    fix: 'Refer to it where it applies, or remove it.',
                });
            }
        }
    },
});
/** A dataset's file is used by standing in its ItemGroupDef, and Define-XML's own terminology by the file itself. */
function needsNoReference(element) {
    return element.parent?.name === 'ItemGroupDef' || (0,define_xml/* attributeOf */.w4)(element, 'PublishingSet') === 'DEFINE-XML';
}

;// CONCATENATED MODULE: ./rules/define/schema.ts

/**
 * Attributes, of which "?" marks the optional ones, and then children as a DTD has them: "?" at most one, "*" any
 * number, "+" at least one. A name that only one version has starts with it.
 */
const ELEMENTS = {
    ODM: [
        'ODMVersion FileOID FileType CreationDateTime 2.1/def:Context AsOfDateTime? Originator? SourceSystem? ' +
            'SourceSystemVersion? xsi:schemaLocation?',
        'Study',
    ],
    Study: ['OID', 'GlobalVariables MetaDataVersion'],
    GlobalVariables: ['', 'StudyName StudyDescription ProtocolName'],
    StudyName: [''],
    StudyDescription: [''],
    ProtocolName: [''],
    MetaDataVersion: [
        'OID Name def:DefineVersion 2.0/def:StandardName 2.0/def:StandardVersion Description? 2.1/def:CommentOID?',
        '2.1/def:Standards def:AnnotatedCRF? def:SupplementalDoc? def:ValueListDef* def:WhereClauseDef* ItemGroupDef* ' +
            'ItemDef* CodeList* MethodDef* def:CommentDef* def:leaf*',
    ],
    'def:Standards': ['', 'def:Standard+'],
    'def:Standard': ['OID Name Type Version Status PublishingSet? def:CommentOID?'],
    'def:AnnotatedCRF': ['', 'def:DocumentRef+'],
    'def:SupplementalDoc': ['', 'def:DocumentRef+'],
    'def:DocumentRef': ['leafID', 'def:PDFPageRef*'],
    'def:PDFPageRef': ['Type PageRefs? FirstPage? LastPage? 2.1/Title?'],
    'def:ValueListDef': ['OID', '2.1/Description? ItemRef+'],
    ItemRef: [
        'ItemOID Mandatory OrderNumber? KeySequence? MethodOID? Role? RoleCodeListOID? 2.1/def:IsNonStandard? ' +
            '2.1/def:HasNoData?',
        'def:WhereClauseRef*',
    ],
    'def:WhereClauseRef': ['WhereClauseOID'],
    'def:WhereClauseDef': ['OID def:CommentOID?', 'RangeCheck+'],
    RangeCheck: ['Comparator SoftHard def:ItemOID', 'CheckValue+'],
    CheckValue: [''],
    ItemGroupDef: [
        'OID Name Repeating Purpose def:Structure IsReferenceData? SASDatasetName? Domain? def:ArchiveLocationID? ' +
            'def:CommentOID? 2.0/def:Class? 2.1/def:StandardOID? 2.1/def:IsNonStandard? 2.1/def:HasNoData?',
        'Description? ItemRef+ Alias* 2.1/def:Class? def:leaf?',
    ],
    'def:Class': ['Name'],
    ItemDef: [
        'OID Name DataType Length? SignificantDigits? SASFieldName? def:DisplayFormat? def:CommentOID?',
        'Description? CodeListRef? Alias* def:Origin* def:ValueListRef?',
    ],
    CodeListRef: ['CodeListOID'],
    'def:Origin': ['Type 2.1/Source?', 'Description? def:DocumentRef*'],
    'def:ValueListRef': ['ValueListOID'],
    CodeList: [
        'OID Name DataType SASFormatName? 2.1/def:StandardOID? 2.1/def:IsNonStandard? 2.1/def:CommentOID?',
        'Description? CodeListItem* EnumeratedItem* ExternalCodeList? Alias*',
    ],
    CodeListItem: ['CodedValue Rank? OrderNumber? def:ExtendedValue?', 'Decode Alias* 2.1/Description?'],
    EnumeratedItem: ['CodedValue Rank? OrderNumber? def:ExtendedValue?', 'Alias* 2.1/Description?'],
    ExternalCodeList: ['Dictionary Version ref? href?'],
    MethodDef: ['OID Name Type', 'Description FormalExpression* Alias* def:DocumentRef*'],
    FormalExpression: ['Context'],
    'def:CommentDef': ['OID', 'Description def:DocumentRef*'],
    'def:leaf': ['ID xlink:href', 'def:title'],
    'def:title': [''],
    Description: ['', 'TranslatedText+'],
    Decode: ['', 'TranslatedText+'],
    TranslatedText: ['xml:lang?'],
    Alias: ['Context Name'],
};
const shapes = new Map();
function shapesOf(version) {
    const entries = (list) => [...list.matchAll(/(?:(\d\.\d)\/)?([\w:]+)([?*+]?)/g)].flatMap(([, only = version, name = '', mark = '']) => only === version ? { name, mark } : []);
    const toShape = ([attributes, children = '']) => ({
        required: entries(attributes).flatMap(({ name, mark }) => (mark === '' ? name : [])),
        attributes: new Set(entries(attributes).map(({ name }) => name)),
        children: new Map(entries(children).map(({ name, mark }, position) => [
            name,
            { position, isRequired: mark === '' || mark === '+', mayRepeat: mark === '*' || mark === '+' },
        ])),
    });
    return (0,remember/* remember */.k)(shapes, version, () => new Map(Object.entries(ELEMENTS).map(([name, it]) => [name, toShape(it)])));
}
/** Visits every element that Define-XML knows. */
function forEachElement(define, visit) {
    for (const [name, shape] of shapesOf(define.version)) {
        define.xml.elements.get(name)?.forEach((element) => visit(element, shape));
    }
}

;// CONCATENATED MODULE: ./rules/define/required.ts





const attributeMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-attribute-missing',
    description: 'Each element of define.xml has the attributes that Define-XML requires of it.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Add the attribute, with a value.',
    references: {
        p21: [
            { id: 'DD0003', parts: ['schema'] },
            { id: 'DD0045', parts: ['Domain'] },
            { id: 'DD0047', parts: ['SASDatasetName'] },
            { id: 'DD0054', parts: ['def:Class'] },
            { id: 'DD0056', parts: ['def:ArchiveLocationID'] },
            { id: 'DD0070', parts: ['SASFieldName'] },
            { id: 'DD0119', parts: ['PublishingSet'] },
            { id: 'OD0070', parts: ['Length'] },
            { id: 'OD0071', parts: ['SignificantDigits'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        const demand = (element, attribute, part = attribute) => {
            if (has(element, attribute))
                return;
            report(element, {
                part,
                message: `${nameOf(element)} has no ${attribute}.`,
                fix: `Add ${attribute}, with a value.`,
            });
        };
        forEachElement(define, (element, { required }) => {
            for (const attribute of required)
                demand(element, attribute, 'schema');
        });
        for (const element of (0,define_xml/* elementsNamed */.JS)(define, 'def:Standard')) {
            if ((0,define_xml/* attributeOf */.w4)(element, 'Type') === 'CT')
                demand(element, 'PublishingSet');
        }
        for (const { element, dataType } of define.items) {
            if (dataType === 'text' || define_lookup/* NUMERIC_DATA_TYPES */.Hw.includes(dataType))
                demand(element, 'Length');
            if (dataType === 'float')
                demand(element, 'SignificantDigits');
        }
        if (!isForSubmission(define))
            return;
        for (const { element, name, hasNoData } of define.datasets) {
            demand(element, 'SASDatasetName');
            // Datasets of relationships belong to no domain.
            if (!/^((AP)?REL|POOLDEF|SUPPQUAL)/.test(name))
                demand(element, 'Domain');
            if (!hasNoData)
                demand(element, 'def:ArchiveLocationID');
            if (define.version === '2.0')
                demand(element, 'def:Class');
        }
        for (const element of variableElements(define))
            demand(element, 'SASFieldName');
    },
});
const elementMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-element-missing',
    description: 'Each element of define.xml has the content that Define-XML requires of it.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Add the element, with its content.',
    references: {
        p21: [
            { id: 'DD0006', parts: ['schema'] },
            { id: 'DD0054', parts: ['def:Class'] },
            { id: 'DD0057', parts: ['description'] },
            { id: 'DD0058', parts: ['label'] },
            { id: 'OD0081', parts: ['terms'] },
            { id: 'OD0082', parts: ['Decode'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        const missing = (element, what, part) => report(element, { part, message: `${nameOf(element)} has no ${what}.`, fix: `Add its ${what}.` });
        const requireText = (element, child, part) => {
            if ((0,define_xml/* translatedText */.ov)((0,define_xml/* childNamed */._z)(element, child)) === '')
                missing(element, child, part);
        };
        const requireChild = (element, child, part) => {
            if (!(0,define_xml/* childNamed */._z)(element, child))
                missing(element, child, part);
        };
        forEachElement(define, (element, { children }) => {
            children.forEach(({ isRequired }, name) => {
                if (isRequired && !TEXTS.has(name))
                    requireChild(element, name, 'schema');
            });
        });
        for (const element of (0,define_xml/* elementsNamed */.JS)(define, 'StudyName', 'StudyDescription', 'ProtocolName')) {
            if (element.text.trim() === '')
                missing(element, 'text', 'schema');
        }
        for (const element of (0,define_xml/* elementsNamed */.JS)(define, 'ItemRef')) {
            if (element.parent?.name === 'def:ValueListDef')
                requireChild(element, 'def:WhereClauseRef', 'schema');
        }
        for (const element of (0,define_xml/* elementsNamed */.JS)(define, 'CodeListItem'))
            requireText(element, 'Decode', 'Decode');
        for (const element of (0,define_xml/* elementsNamed */.JS)(define, 'MethodDef', 'def:CommentDef')) {
            requireText(element, 'Description', 'description');
        }
        for (const { element } of define.codelists) {
            if (!element.children.some(({ name }) => CODELIST_CONTENT.includes(name)))
                missing(element, 'terms', 'terms');
        }
        if (!isForSubmission(define))
            return;
        for (const { element } of define.datasets) {
            requireText(element, 'Description', 'description');
            if (define.version === '2.1' && !has(element, 'def:Class'))
                requireChild(element, 'def:Class', 'def:Class');
        }
        for (const element of variableElements(define))
            requireText(element, 'Description', 'label');
    },
});
/** These are judged by their text, which may be blank where they are present. */
const TEXTS = new Set(['Description', 'Decode', 'TranslatedText']);
const CODELIST_CONTENT = ['CodeListItem', 'EnumeratedItem', 'ExternalCodeList'];
/** The ItemDefs of datasets' variables, each once. */
function variableElements({ datasets }) {
    return new Set(datasets.flatMap(({ variables }) => variables.map(({ element }) => element)));
}

;// CONCATENATED MODULE: ./rules/define/unexpected.ts




/** What ODM 1.3.2 has, and Define-XML does without. */
const ODM_ATTRIBUTES = new Set(`Description Granularity Archival PriorFileOID ID Origin Role Comment SDSVarName ImputationMethodOID
   CollectionExceptionConditionOID`.split(/\s+/));
const ODM_ELEMENTS = new Set(`AdminData ReferenceData ClinicalData Association BasicDefinitions Include Protocol StudyEventDef FormDef
   ImputationMethod Presentation ConditionDef Question ExternalQuestion MeasurementUnitRef RangeCheck Role
   FormalExpression ErrorMessage`.split(/\s+/));
const unexpected_TERMS = new Set(['CodeListItem', 'EnumeratedItem']);
const isExtension = (name) => name.startsWith('ext:');
const attributeUnexpected = (0,authoring/* defineRule */.Km)({
    id: 'define-attribute-unexpected',
    description: 'define.xml has only the attributes that its version of Define-XML defines, and those of extensions.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Remove the attribute, or correct its name.',
    references: {
        p21: [
            { id: 'DD0004', parts: ['unknown'] },
            { id: 'DD0010', parts: ['odm'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        const other = define.version === '2.1' ? '2.0' : '2.1';
        forEachElement(define, (element, { attributes }) => {
            for (const name in element.attributes) {
                if (attributes.has(name) || isExtension(name))
                    continue;
                report(element, {
                    part: ODM_ATTRIBUTES.has(name) ? 'odm' : 'unknown',
                    message: `${nameOf(element)} has ${name}, which Define-XML ${define.version} does not allow there.`,
                    fix: shapesOf(other).get(element.name)?.attributes.has(name)
                        ? `Remove ${name}: it belongs to Define-XML ${other}.`
                        : `Remove ${name}, or correct its name.${(0,nearest/* didYouMean */.a)(name, attributes)}`,
                });
            }
        });
    },
});
const elementUnexpected = (0,authoring/* defineRule */.Km)({
    id: 'define-element-unexpected',
    description: 'define.xml has only the elements that Define-XML defines, in their number and order.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Remove the element, or move it to its place.',
    references: {
        p21: [
            { id: 'DD0007', parts: ['unknown'] },
            { id: 'DD0008', parts: ['order'] },
            { id: 'DD0009', parts: ['repeated'] },
            { id: 'DD0011', parts: ['odm'] },
            { id: 'DD0087', parts: ['analysis-results'] },
            { id: 'DD0140', parts: ['subclass'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        forEachElement(define, (parent, shape) => {
            let previous;
            for (const element of parent.children) {
                if (isExtension(element.name))
                    continue;
                const fault = shape.children.has(element.name) ? misplaced(element, previous, shape) : unknown(element, shape);
                if (fault)
                    report(element, { ...fault, message: `In ${nameOf(parent)}, ${fault.message}` });
                if (shape.children.has(element.name))
                    previous = element;
            }
        });
    },
});
function unknown({ name }, { children }) {
    if (name.startsWith('arm:') || name === 'def:SubClass') {
        const part = name === 'def:SubClass' ? 'subclass' : 'analysis-results';
        return { part, message: `${name} belongs to ADaM.`, fix: `Remove ${name} from the define.xml of tabulations.` };
    }
    return {
        part: ODM_ELEMENTS.has(name) ? 'odm' : 'unknown',
        message: `this version of Define-XML allows no ${name}.`,
        fix: `Remove ${name}, or correct its name.${(0,nearest/* didYouMean */.a)(name, children.keys())}`,
    };
}
/** Compares neighbours only, so that one stray element is one finding. */
function misplaced({ name }, previous, { children }) {
    if (!previous)
        return undefined;
    const own = children.get(name);
    const before = children.get(previous.name);
    if (!own || !before)
        return undefined;
    if (own === before && !own.mayRepeat) {
        return { part: 'repeated', message: `${name} occurs more than once.`, fix: `Keep one ${name}.` };
    }
    if (own !== before && unexpected_TERMS.has(name) && unexpected_TERMS.has(previous.name)) {
        return {
            part: 'unknown',
            message: 'CodeListItem and EnumeratedItem are mixed.',
            fix: 'Give all terms a decode, or none.',
        };
    }
    if (own.position >= before.position)
        return undefined;
    return {
        part: 'order',
        message: `${name} comes after ${previous.name}.`,
        fix: `Put ${name} before ${previous.name}.`,
    };
}

;// CONCATENATED MODULE: ./rules/define/value-level-coverage.ts



const qualifierNotDescribed = comparisonRule({
    id: 'define-qualifier-not-described',
    description: 'define.xml has value-level metadata for each supplemental qualifier.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: "Add the qualifier to QVAL's value list.",
    level: 'definition',
    scope: { domains: ['SUPP--'], variables: ['QNAM', 'QVAL'] },
    compare({ dataset, definition, study, report, skip }) {
        const values = (0,define_lookup/* variableIn */.SD)(definition, 'QVAL')?.valueList?.values ?? [];
        const selections = values.flatMap(({ whereClauses }) => whereClauses.length === 0 ? [null] : whereClauses.map((clause) => (0,define_where/* rowsWhere */.Hu)(clause, dataset, study)));
        if (selections.length === 0 || selections.includes(null)) {
            skip(`define.xml has no usable where clauses for QVAL of ${definition.name}`);
            return;
        }
        report(selections.reduce((left, rows) => left.except(rows ?? dataset.none), dataset.filled('QNAM')), {
            variables: ['QNAM'],
            message: 'No value-level metadata of QVAL in define.xml covers this qualifier.',
            fix: "Add an ItemRef with a where clause for the QNAM to QVAL's def:ValueListDef.",
        });
    },
});
const valueLevelWithoutRecords = comparisonRule({
    id: 'define-value-level-without-records',
    description: 'Value-level metadata selects some record, unless it is marked as having no data.',
    category: 'CONSISTENCY',
    severity: 'NOTICE',
    fix: 'Correct the where clause, or mark the value as having no data.',
    level: 'definition',
    compare(context) {
        const { dataset, study, report, skip } = context;
        if (dataset.recordCount === 0)
            return;
        for (const { variable, value, rows, where } of slicesOf(context, (it, parent) => !it.hasNoData && !parent.hasNoData)) {
            if (!rows.isEmpty)
                continue;
            const { whereClauses } = value;
            if (whereClauses.length === 0 || whereClauses.some((clause) => (0,define_where/* rowsWhere */.Hu)(clause, dataset, study) === null)) {
                skip(`a where clause of ${variable.name} in define.xml cannot be evaluated`);
            }
            else if (!isShared(variable, context)) {
                report(value.reference, {
                    variables: [variable.name],
                    message: `define.xml describes ${variable.name} ${where}, but there is no such record.`,
                    fix: 'Correct the where clause. If the value was planned and never collected, mark it def:HasNoData="Yes".',
                });
            }
        }
    },
});
/** Whether another dataset, such as another split part, has the same value list and may have the records. */
function isShared({ name, valueList }, { study, definition }) {
    const others = study.define?.datasets.filter((other) => other !== definition) ?? [];
    return others.some((other) => (0,define_lookup/* variableIn */.SD)(other, name)?.valueList === valueList);
}

;// CONCATENATED MODULE: ./rules/define/variables.ts




const sizeMisused = (0,authoring/* defineRule */.Km)({
    id: 'define-size-misused',
    description: 'Length and SignificantDigits are given only where they apply, and a value is no longer than its variable.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Remove the attribute, or correct it.',
    references: {
        p21: [
            { id: 'DD0068', parts: ['Length'] },
            { id: 'DD0069', parts: ['SignificantDigits'] },
            { id: 'DD0123', parts: ['value-level'] },
        ],
    },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const item of define.items.filter(define_lookup/* storedType */.QG)) {
            const { element, dataType, length, valueList } = item;
            const forbid = (attribute) => {
                if (!has(element, attribute))
                    return;
                const message = `${nameOf(element)} has ${attribute}, which does not apply to the type ${dataType}.`;
                report(item, { part: attribute, message, fix: `Remove ${attribute}.` });
            };
            if (dataType !== 'text' && !define_lookup/* NUMERIC_DATA_TYPES */.Hw.includes(dataType))
                forbid('Length');
            if (dataType !== 'float')
                forbid('SignificantDigits');
            for (const value of valueList?.values ?? []) {
                if (length === null || value.length === null || value.length <= length)
                    continue;
                report(value, {
                    part: 'value-level',
                    message: `${nameOf(value.element)} has Length ${value.length}, but its variable ${item.name} only ${length}.`,
                    fix: "Lower the value's Length, or raise the variable's.",
                });
            }
        }
    },
});
const dateTypedAsOther = (0,authoring/* defineRule */.Km)({
    id: 'define-date-type',
    description: 'A --DTC or --DUR variable has one of the DataTypes for dates and durations.',
    category: 'FORMAT',
    severity: 'NOTICE',
    fix: 'Use datetime, date or one of their partial forms for --DTC, and durationDatetime for --DUR.',
    references: { p21: ['DD0149'] },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        const variables = new Map(define.datasets.flatMap((dataset) => dataset.variables.map((it) => [it.element, it])));
        for (const { element, name, dataType } of variables.values()) {
            if (dataType !== 'text' || !/DTC$|^..DUR$/.test(name))
                continue;
            const expected = name.endsWith('DUR') ? 'durationDatetime' : 'datetime';
            report(element, {
                message: `${nameOf(element)} gives ${name} the DataType text.`,
                fix: `Use ${expected}, or another of the types for ISO 8601 values.`,
                expected,
            });
        }
    },
});
const qvalWithoutValueList = (0,authoring/* defineRule */.Km)({
    id: 'define-qval-without-value-list',
    description: 'QVAL of each supplemental dataset has value-level metadata.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Give QVAL a def:ValueListRef, with an entry for each QNAM.',
    references: { p21: ['DD0038'] },
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const definition of isForSubmission(define) ? define.datasets : []) {
            const qval = (0,define_lookup/* variableIn */.SD)(definition, 'QVAL');
            if (!qval || definition.hasNoData || (0,define_xml/* childNamed */._z)(qval.element, 'def:ValueListRef'))
                continue;
            report(qval, {
                dataset: definition.name,
                variables: ['QVAL'],
                message: `QVAL of ${definition.name} has no value-level metadata.`,
                fix: 'Give its ItemDef a def:ValueListRef to a list with an entry for each QNAM.',
            });
        }
    },
});
const whereClauseInvalid = (0,authoring/* defineRule */.Km)({
    id: 'define-where-clause-invalid',
    description: 'A condition of a where clause has one value, unless its comparator is IN or NOTIN.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Use IN or NOTIN for several values.',
    level: 'define',
    scope: VERSION_2,
    evaluate({ define, report }) {
        for (const { oid, conditions } of define.whereClauses) {
            for (const condition of conditions) {
                const { comparator, values } = condition;
                if (values.length < 2 || !/^(EQ|NE|[LG][TE])$/.test(comparator))
                    continue;
                report(condition, {
                    message: `def:WhereClauseDef "${oid}" compares with ${comparator} to ${values.length} values.`,
                    fix: 'Use IN or NOTIN, or keep one CheckValue.',
                });
            }
        }
    },
});

;// CONCATENATED MODULE: ./rules/define/index.ts

















;// CONCATENATED MODULE: ./rules/dictionaries/look-up.ts
/** The dictionary that a rule names in its `needs`. */
function needed(study, name) {
    const dictionary = study.dictionaries[name];
    if (dictionary === undefined)
        throw new Error(`The rule reads ${name} without needing it.`);
    return dictionary;
}
/** "MedDRA 27.1", or just "MedDRA" where the files do not say. */
function titled(title, { version }) {
    return version === null ? title : `${title} ${version}`;
}
/** The records whose term the vocabulary lacks, in any letter case. */
function unknownTerms(dataset, variable, vocabulary) {
    return dataset.text(variable).where((term) => term !== '' && vocabulary.codesOf(term).length === 0);
}
function unknownCodes(dataset, variable, vocabulary) {
    return dataset.text(variable).where((code) => code !== '' && !vocabulary.hasCode(code));
}
/** The records whose term and code are both in the vocabulary, but do not belong together. */
function mismatches(dataset, term, code, vocabulary) {
    const codesOfTerm = dataset.text(term).map((value) => (value === '' ? [] : vocabulary.codesOf(value)));
    return codesOfTerm.whereBeside(dataset.text(code), (codes, value) => codes.length > 0 && vocabulary.hasCode(value) && !codes.includes(value), dataset.filled(term, code));
}
/** For `expected`: the term of each record's code. */
function termOfCode(dataset, code, vocabulary) {
    return (row) => vocabulary.termsOf(dataset.text(code).at(row))[0] ?? null;
}
/** For `expected`: the code of each record's term, where it has only one. */
function codeOfTerm(dataset, term, vocabulary) {
    return (row) => {
        const [code = null, other] = vocabulary.codesOf(dataset.text(term).at(row));
        return other === undefined ? code : null;
    };
}

;// CONCATENATED MODULE: ./rules/dictionaries/loinc.ts


const WITH_LOINC = { classes: ['FINDINGS'], anyVariable: ['--LOINC'] };
const loincCodeUnknown = (0,authoring/* defineRule */.Km)({
    id: 'loinc-code-unknown',
    description: '--LOINC is a code of the LOINC table.',
    category: 'TERMINOLOGY',
    // The code may be newer than the table that was given.
    severity: 'WARNING',
    fix: 'Take the code from LOINC, with its hyphen and check digit, or give sdtm-gate a newer table.',
    references: { p21: [{ id: 'SD2285', domains: ['LB', 'MB', 'MS'] }], cdisc: ['CG0400'] },
    level: 'dataset',
    scope: WITH_LOINC,
    needs: { dictionary: 'loinc' },
    evaluate({ study, dataset, report }) {
        const loinc = needed(study, 'loinc');
        report(unknownCodes(dataset, '--LOINC', loinc), {
            variables: ['--LOINC', '--TESTCD'],
            message: `--LOINC is not a code of ${titled('LOINC', loinc)}.`,
            fix: 'Take --LOINC from LOINC, with its hyphen and check digit, or give sdtm-gate a newer table.',
        });
    },
});
const loincCodeDeprecated = (0,authoring/* defineRule */.Km)({
    id: 'loinc-code-deprecated',
    description: '--LOINC is not a code that LOINC has deprecated.',
    category: 'TERMINOLOGY',
    // It may have been in use when the test was done.
    severity: 'NOTICE',
    fix: "Ask the laboratory for the code that replaces it; LOINC's MapTo table lists them.",
    level: 'dataset',
    scope: WITH_LOINC,
    needs: { dictionary: 'loinc' },
    evaluate({ study, dataset, report }) {
        const loinc = needed(study, 'loinc');
        report(dataset.text('--LOINC').where((code) => loinc.isRetired(code)), {
            variables: ['--LOINC', '--TESTCD'],
            message: `--LOINC is deprecated in ${titled('LOINC', loinc)}.`,
            fix: "Ask the laboratory for the code that replaces it; LOINC's MapTo table lists them.",
        });
    },
});

// EXTERNAL MODULE: ./src/data/dictionaries.ts
var dictionaries = __webpack_require__(3390);
;// CONCATENATED MODULE: ./rules/shapes/meddra-variables.ts
const LLT = { level: 'LLT', term: '--LLT', code: '--LLTCD', noun: 'lowest level term' };
const PT = { level: 'PT', term: '--DECOD', code: '--PTCD', noun: 'preferred term' };
const HLT = { level: 'HLT', term: '--HLT', code: '--HLTCD', noun: 'high level term' };
const HLGT = { level: 'HLGT', term: '--HLGT', code: '--HLGTCD', noun: 'high level group term' };
const SOC = { level: 'SOC', term: '--SOC', code: '--SOCCD', noun: 'system organ class' };
/** The class that the sponsor analyses by, which need not be the primary one. */
const BODY_SYSTEM = { ...SOC, term: '--BODSYS', code: '--BDSYCD' };
const PAIRS = [LLT, PT, HLT, HLGT, SOC, BODY_SYSTEM];
const meddra_variables_TERMS = PAIRS.map(({ term }) => term);
const CODES = PAIRS.map(({ code }) => code);

;// CONCATENATED MODULE: ./rules/dictionaries/declared.ts

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const SPELLINGS = {
    meddra: /MedDRA/i,
    whodrug: /WHO[\s_-]*(Drug|DD|ATC)|\bATC\b/i,
};
/** Whether an ExternalCodeList's Dictionary attribute means this dictionary. */
function isNameOf(dictionary, name) {
    return SPELLINGS[dictionary].test(name);
}
/** Whether two versions certainly are different releases. One that cannot be understood differs from none. */
function releasesDiffer(dictionary, a, b) {
    const [left, right] = [a, b].map((text) => (dictionary === 'meddra' ? meddraRelease : whoDrugRelease)(text ?? ''));
    return left !== undefined && right !== undefined && left !== right;
}
function meddraRelease(text) {
    const version = /(?<![\d.-])\d\d?(\.\d)?(?![\d.-])/.exec(text)?.[0];
    return version === undefined ? undefined : Number(version);
}
/** The year and month of GLOBALB3Sep20, "September 1, 2020", 01SEP2020, 2020-09-01 or 202009. */
function whoDrugRelease(text) {
    const upper = text.toUpperCase();
    const numeric = /(?<!\d)(20\d\d)[-./]?(0[1-9]|1[0-2])/.exec(upper);
    const month = MONTHS.findIndex((name) => upper.includes(name)) + 1;
    if (month === 0)
        return numeric ? `${numeric[1] ?? ''}-${Number(numeric[2])}` : undefined;
    const year = /20(\d\d)(?!\d)/.exec(upper)?.[1] ?? /[A-Z]{3}(\d\d)(?!\d)/.exec(upper)?.[1];
    return year === undefined ? undefined : `20${year}-${month}`;
}
function declaration(dictionary, study, dataset, variable) {
    const codelist = study.define ? (0,define_lookup/* codelistOf */.lY)(study.define, dataset, dataset.resolve(variable)) : undefined;
    if (!codelist)
        return 'nothing';
    if (!isNameOf(dictionary, codelist.dictionary?.name ?? codelist.name))
        return 'something else';
    const given = study.dictionaries[dictionary]?.version ?? null;
    return releasesDiffer(dictionary, codelist.dictionary?.version ?? null, given) ? 'another release' : 'this release';
}
/** The variables that the dataset has, but for those that define.xml gives another dictionary or codelist. */
function codedWith(dictionary, study, dataset, names) {
    return names.filter((name) => dataset.has(name) && declaration(dictionary, study, dataset, name) !== 'something else');
}

;// CONCATENATED MODULE: ./rules/dictionaries/meddra-coding.ts



function meddraScope(anyVariable) {
    return { ...CLINICAL, domains: ['AE', 'CE', 'MH', 'APAE', 'APCE', 'APMH'], anyVariable };
}
/** The pairs of which the dataset has this side, or either, and that define.xml does not code otherwise. */
function codedPairs(study, dataset, side) {
    return PAIRS.filter((pair) => {
        const names = (side ? [pair[side]] : [pair.term, pair.code]).filter((name) => dataset.has(name));
        return names.length > 0 && codedWith('meddra', study, dataset, names).length === names.length;
    });
}
/**
 * A difference from the dictionary is certainly a fault only if the study was coded with this release. And outside AE,
 * --DECOD and --BODSYS may hold a sponsor's own terms, unless define.xml or the other variables show MedDRA.
 */
function severityFor(study, dataset, pair) {
    const declares = (name) => declaration('meddra', study, dataset, name);
    if ([...meddra_variables_TERMS, ...CODES].some((name) => declares(name) === 'another release'))
        return 'WARNING';
    if (dataset.prefix === 'AE' || declares(pair.term) === 'this release')
        return 'ERROR';
    if (pair === BODY_SYSTEM)
        return 'WARNING';
    return pair === PT && dataset.blank(LLT.term, LLT.code, PT.code).not().isEmpty ? 'WARNING' : 'ERROR';
}

;// CONCATENATED MODULE: ./rules/dictionaries/meddra-hierarchy.ts





/** Judges each distinct coding once. */
function judge(study, dataset, verdict) {
    const { levels } = needed(study, 'meddra');
    const pairs = codedPairs(study, dataset);
    const entryAt = (pair, row) => {
        const given = dataset.text(pair.code).at(row);
        const named = levels[pair.level].codesOf(dataset.text(pair.term).at(row));
        const fitting = levels[pair.level].hasCode(given) ? [given] : named;
        const [code, rival] = fitting.filter((each) => named.length === 0 || named.includes(each));
        return code === undefined || rival !== undefined ? [] : [{ pair, code }];
    };
    const codings = dataset.groupBy(pairs.flatMap(({ term, code }) => [term, code])).pick();
    return codings.map((row) => (row === authoring/* NO_ROW */.Rk ? null : verdict(pairs.flatMap((pair) => entryAt(pair, row)))));
}
/** The codes at a higher level that an entry leads to, by any path. */
function above(meddra, { pair, code }, upper) {
    const steps = dictionaries/* MEDDRA_LEVELS */.Gs.slice(dictionaries/* MEDDRA_LEVELS */.Gs.indexOf(pair.level), dictionaries/* MEDDRA_LEVELS */.Gs.indexOf(upper.level));
    return [...new Set(steps.reduce((codes, level) => codes.flatMap((each) => meddra.parentsOf(level, each)), [code]))];
}
/** The lowest one only, since whatever lies above a break may be right. */
function firstBreak(meddra, coding) {
    const holds = ({ upper, lower }) => above(meddra, lower, upper.pair).includes(upper.code);
    const path = coding.filter(({ pair }) => [LLT, PT, HLT, HLGT].includes(pair));
    const classes = coding.filter(({ pair }) => pair.level === 'SOC');
    const links = path.flatMap((lower, i) => path.slice(i + 1, i + 2).map((upper) => ({ upper, lower })));
    // A preferred term may lie in several classes. Both --SOC and --BODSYS must be among them, but the path through
    // --HLT and --HLGT need lead to only one of the two.
    const term = path.findLast(({ pair }) => pair === LLT || pair === PT);
    const top = path.at(-1);
    if (term)
        links.push(...classes.map((upper) => ({ upper, lower: term })));
    const primary = classes.find(({ pair }) => pair === SOC);
    if (top && primary && !classes.some((upper) => holds({ upper, lower: top })))
        links.push({ upper: primary, lower: top });
    return links.find((link) => !holds(link)) ?? null;
}
/** The variable that shows a level: its term where the dataset has one. */
function shown(dataset, { term, code }) {
    return dataset.has(term) ? term : code;
}
function asShown(meddra, dataset, pair, code) {
    return dataset.has(pair.term) ? (meddra.levels[pair.level].termsOf(code)[0] ?? code) : code;
}
const meddraHierarchy = (0,authoring/* defineRule */.Km)({
    id: 'meddra-hierarchy-broken',
    description: "An event's MedDRA terms lie on a path of the dictionary's hierarchy.",
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Derive all higher levels from the lowest level term, with one release of MedDRA.',
    references: { fda: ['FDAB003'] },
    level: 'dataset',
    scope: meddraScope([...meddra_variables_TERMS, ...CODES].filter((name) => name !== PT.term)),
    needs: { dictionary: 'meddra' },
    evaluate({ study, dataset, report }) {
        const meddra = needed(study, 'meddra');
        const breaks = judge(study, dataset, (coding) => firstBreak(meddra, coding));
        for (const upper of PAIRS) {
            for (const lower of PAIRS) {
                const isHere = (found) => found?.upper.pair === upper && found.lower.pair === lower;
                if (!breaks.values.some(isHere))
                    continue;
                const variables = [shown(dataset, upper), shown(dataset, lower)];
                report(breaks.where(isHere), {
                    variables,
                    message: `${variables.join(' is not above ')} in the hierarchy of ${titled('MedDRA', meddra)}.`,
                    fix: `Derive ${variables.join(' from ')}, with the release that the study is coded with.`,
                    expected(row) {
                        const found = breaks.at(row);
                        const codes = found ? above(meddra, found.lower, upper) : [];
                        return codes.map((code) => asShown(meddra, dataset, upper, code)).join(' or ');
                    },
                    severity: severityFor(study, dataset, upper === BODY_SYSTEM ? upper : lower),
                });
            }
        }
    },
});
const meddraSocNotPrimary = (0,authoring/* defineRule */.Km)({
    id: 'meddra-soc-not-primary',
    description: "--SOC is the preferred term's primary system organ class.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Put the primary class in --SOC and --SOCCD. A secondary one that the analysis uses belongs in --BODSYS.',
    references: { fda: ['FDAB003'] },
    level: 'dataset',
    scope: meddraScope([SOC.term, SOC.code]),
    needs: { dictionary: 'meddra' },
    evaluate({ study, dataset, report }) {
        const meddra = needed(study, 'meddra');
        const owed = judge(study, dataset, (coding) => {
            const [term, soc] = [PT, SOC].map((wanted) => coding.find(({ pair }) => pair === wanted));
            // A class that the term is not in at all is a break in the hierarchy.
            if (!term || !soc || !above(meddra, term, SOC).includes(soc.code))
                return null;
            const primary = meddra.primarySocOf(term.code) ?? soc.code;
            return primary === soc.code ? null : asShown(meddra, dataset, SOC, primary);
        });
        report(owed.where((primary) => primary !== null), {
            variables: [shown(dataset, SOC), shown(dataset, PT)],
            message: `${shown(dataset, SOC)} is a secondary class of the preferred term in ${titled('MedDRA', meddra)}.`,
            fix: 'Put the primary class in --SOC and --SOCCD. A secondary one that the analysis uses belongs in --BODSYS.',
            expected: (row) => owed.at(row),
        });
    },
});

;// CONCATENATED MODULE: ./rules/dictionaries/meddra-terms.ts




/** Publishers have an id for each variable. */
function byVariable(ids) {
    return Object.entries(ids).map(([name, id]) => ({ id, variables: [`--${name}`] }));
}
const meddraTermUnknown = (0,authoring/* defineRule */.Km)({
    id: 'meddra-term-unknown',
    description: 'Each MedDRA term of an event is in the dictionary, at its own level.',
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Take the term from the MedDRA release that the study is coded with.',
    references: {
        p21: byVariable({ DECOD: 'SD0008', BODSYS: 'SD1114', LLT: 'SD2008', HLT: 'SD2010', HLGT: 'SD2012', SOC: 'SD2015' }),
        cdisc: byVariable({
            DECOD: 'CG0379',
            BODSYS: 'CG0385',
            LLT: 'CG0377',
            HLT: 'CG0381',
            HLGT: 'CG0383',
            SOC: 'CG0436',
        }),
        fda: ['FDAB003'],
    },
    level: 'dataset',
    scope: meddraScope(meddra_variables_TERMS),
    needs: { dictionary: 'meddra' },
    evaluate({ study, dataset, report }) {
        const meddra = needed(study, 'meddra');
        for (const pair of codedPairs(study, dataset, 'term')) {
            const vocabulary = meddra.levels[pair.level];
            report(unknownTerms(dataset, pair.term, vocabulary), {
                variables: [pair.term],
                message: `${pair.term} is not a ${pair.noun} of ${titled('MedDRA', meddra)}.`,
                fix: `Take ${pair.term} from the dictionary, or give sdtm-gate the release that the study is coded with.`,
                expected: termOfCode(dataset, pair.code, vocabulary),
                severity: severityFor(study, dataset, pair),
            });
        }
    },
});
const meddraTermCase = (0,authoring/* defineRule */.Km)({
    id: 'meddra-term-case',
    description: 'MedDRA terms keep the letter case that they have in the dictionary.',
    category: 'TERMINOLOGY',
    severity: 'WARNING',
    fix: 'Keep the term as MedDRA spells it, and do not convert it to upper case.',
    references: {
        p21: byVariable({
            DECOD: 'SD0008C',
            BODSYS: 'SD1114C',
            LLT: 'SD2008C',
            HLT: 'SD2010C',
            HLGT: 'SD2012C',
            SOC: 'SD2015C',
        }),
        fda: ['FDAB017'],
    },
    level: 'dataset',
    scope: meddraScope(meddra_variables_TERMS),
    needs: { dictionary: 'meddra' },
    evaluate({ study, dataset, report }) {
        const meddra = needed(study, 'meddra');
        for (const { level, term } of codedPairs(study, dataset, 'term')) {
            const corrected = dataset.text(term).map((value) => {
                const spellings = meddra.levels[level].spellingsOf(value);
                return spellings.includes(value) ? null : (spellings[0] ?? null);
            });
            report(corrected.where((spelling) => spelling !== null), {
                variables: [term],
                message: `${term} differs from MedDRA's term in letter case.`,
                fix: `Keep ${term} as MedDRA spells it.`,
                expected: (row) => corrected.at(row),
            });
        }
    },
});
const meddraCodeUnknown = (0,authoring/* defineRule */.Km)({
    id: 'meddra-code-unknown',
    description: 'Each MedDRA code of an event is in the dictionary, at its own level.',
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Take the code from the MedDRA release that the study is coded with.',
    references: {
        p21: byVariable({
            PTCD: 'SD2007',
            LLTCD: 'SD2009',
            HLTCD: 'SD2011',
            HLGTCD: 'SD2013',
            BDSYCD: 'SD2014',
            SOCCD: 'SD2016',
        }),
        cdisc: byVariable({
            PTCD: 'CG0380',
            LLTCD: 'CG0378',
            HLTCD: 'CG0382',
            HLGTCD: 'CG0384',
            BDSYCD: 'CG0386',
            SOCCD: 'CG0437',
        }),
        fda: ['FDAB003'],
    },
    level: 'dataset',
    scope: meddraScope(CODES),
    needs: { dictionary: 'meddra' },
    evaluate({ study, dataset, report }) {
        const meddra = needed(study, 'meddra');
        for (const pair of codedPairs(study, dataset, 'code')) {
            const vocabulary = meddra.levels[pair.level];
            report(unknownCodes(dataset, pair.code, vocabulary), {
                variables: [pair.code],
                message: `${pair.code} is not the code of a ${pair.noun} of ${titled('MedDRA', meddra)}.`,
                fix: `Take ${pair.code} from the dictionary, or give sdtm-gate the release that the study is coded with.`,
                expected: codeOfTerm(dataset, pair.term, vocabulary),
                severity: severityFor(study, dataset, pair),
            });
        }
    },
});
const meddraCodeTermMismatch = (0,authoring/* defineRule */.Km)({
    id: 'meddra-code-term-mismatch',
    description: 'A MedDRA code and the term beside it are the same entry of the dictionary.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Take the code and the term from the same entry of the dictionary.',
    references: { fda: ['FDAB003'] },
    level: 'dataset',
    scope: meddraScope(CODES),
    needs: { dictionary: 'meddra' },
    evaluate({ study, dataset, report }) {
        const meddra = needed(study, 'meddra');
        for (const pair of codedPairs(study, dataset)) {
            const vocabulary = meddra.levels[pair.level];
            report(mismatches(dataset, pair.term, pair.code, vocabulary), {
                variables: [pair.code, pair.term],
                message: `${pair.code} is the code of another ${pair.noun} than ${pair.term} in ${titled('MedDRA', meddra)}.`,
                fix: `Take ${pair.code} and ${pair.term} from the same entry of the dictionary.`,
                expected: codeOfTerm(dataset, pair.term, vocabulary),
                severity: severityFor(study, dataset, pair),
            });
        }
    },
});
const meddraTermNotCurrent = (0,authoring/* defineRule */.Km)({
    id: 'meddra-term-not-current',
    description: 'Events are coded to lowest level terms that MedDRA marks as current.',
    category: 'TERMINOLOGY',
    severity: 'WARNING',
    fix: 'Code the event again, to a current lowest level term.',
    references: { fda: ['FDAB003'] },
    level: 'dataset',
    scope: meddraScope([LLT.term, LLT.code]),
    needs: { dictionary: 'meddra' },
    evaluate({ study, dataset, report }) {
        if (!codedPairs(study, dataset).includes(LLT))
            return;
        const meddra = needed(study, 'meddra');
        const terms = meddra.levels.LLT;
        const areRetired = (codes) => codes.length > 0 && codes.every((code) => terms.isRetired(code));
        const byTerm = dataset.text(LLT.term).where((term) => areRetired(terms.codesOf(term)));
        const byCode = dataset.text(LLT.code).where((code) => terms.isRetired(code));
        report(byTerm.or(byCode.and(dataset.blank(LLT.term))), {
            variables: [LLT.term, LLT.code].filter((name) => dataset.has(name)),
            message: `The lowest level term is marked as non-current in ${titled('MedDRA', meddra)}.`,
            fix: 'Code the event again, to a current lowest level term.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/dictionaries/trial-summary.ts




const PARTS = ['value', 'code', 'pair'];
function citations(ids) {
    const parts = new Map();
    for (const [parameter, own] of Object.entries(ids)) {
        own.forEach((id, i) => parts.set(id, [...(parts.get(id) ?? []), `${parameter} ${PARTS[i] ?? ''}`]));
    }
    return [...parts].map(([id, covered]) => ({ id, parts: covered }));
}
function codedParameters({ id, dictionary, noun, reference, p21, cdisc, uncoded }) {
    const title = dictionaries/* DICTIONARY_TITLES */.Hl[dictionary];
    const parameters = Object.keys(p21);
    // Naming another terminology is a fault of TSVCDREF, and a value that goes on in TSVAL1 is a description.
    const judged = (ts, parameter) => ts
        .where('TSPARMCD', (0,authoring/* equals */.aI)(parameter))
        .and(ts.blank('TSVCDREF').or(ts.where('TSVCDREF', (0,authoring/* matches */.cK)(reference))))
        .and(ts.blank('TSVAL1'))
        .except(ts.where('TSVAL', (0,authoring/* matches */.cK)(uncoded)).and(ts.blank('TSVALCD')));
    return (0,authoring/* defineRule */.Km)({
        id,
        description: `In TS, the value and code of ${(0,authoring/* listed */.KE)(parameters)} are ${noun} of ${title} and its code.`,
        category: 'TERMINOLOGY',
        // A new drug or a narrow diagnosis may have no entry yet.
        severity: 'WARNING',
        fix: `Take TSVAL and TSVALCD from one entry of ${title}. If it has none that fits, say so in the reviewer's guide.`,
        references: { p21: citations(p21), cdisc: citations(cdisc), fda: ['FDAB011'] },
        level: 'dataset',
        scope: {
            ...CLINICAL,
            domains: ['TS'],
            applies: ({ dataset }) => dataset?.column('TSPARMCD').values.some((0,authoring/* oneOf */.yL)(parameters)) ?? false,
        },
        needs: { dictionary, variables: ['TSVAL'] },
        evaluate({ study, dataset: ts, report }) {
            const terms = needed(study, dictionary);
            const release = titled(title, terms);
            const badValues = unknownTerms(ts, 'TSVAL', terms);
            const withoutCode = ts.has('TSVALCD') ? ts.blank('TSVALCD').and(ts.filled('TSVAL')).except(badValues) : ts.none;
            const badCodes = unknownCodes(ts, 'TSVALCD', terms).or(withoutCode);
            const badPairs = mismatches(ts, 'TSVAL', 'TSVALCD', terms);
            for (const parameter of parameters) {
                const rows = judged(ts, parameter);
                const ofCode = { variables: ['TSVALCD', 'TSVAL', 'TSPARMCD'], expected: codeOfTerm(ts, 'TSVAL', terms) };
                report(rows.and(badValues), {
                    part: `${parameter} value`,
                    variables: ['TSVAL', 'TSVALCD', 'TSPARMCD'],
                    message: `TSVAL of ${parameter} is not ${noun} of ${release}.`,
                    fix: `Take TSVAL from ${title}. If it has no entry that fits, say so in the reviewer's guide.`,
                    expected: termOfCode(ts, 'TSVALCD', terms),
                });
                report(rows.and(badCodes), {
                    ...ofCode,
                    part: `${parameter} code`,
                    message: `TSVALCD of ${parameter} is not a code of ${release}.`,
                    fix: `Set TSVALCD to the code that ${title} gives TSVAL.`,
                });
                report(rows.and(badPairs), {
                    ...ofCode,
                    part: `${parameter} pair`,
                    message: `TSVAL and TSVALCD of ${parameter} are different entries of ${release}.`,
                    fix: `Take TSVAL and TSVALCD from one entry of ${title}.`,
                });
            }
        },
    });
}
const treatmentNotInUnii = codedParameters({
    id: 'ts-treatment-not-in-unii',
    dictionary: 'unii',
    noun: 'a preferred substance name',
    reference: /UNII|SRS/i,
    p21: {
        TRT: ['SD2260', 'SD2261', 'SD2262'],
        CURTRT: ['SD2250', 'SD2251', 'SD2252'],
        COMPTRT: ['SD2253', 'SD2254', 'SD2255'],
    },
    cdisc: { TRT: ['CG0450', 'CG0451'], CURTRT: ['CG0442', 'CG0443'], COMPTRT: ['CG0445', 'CG0446'] },
    uncoded: /^(PLACEBO|NONE)$/i,
});
const classNotInMedRt = codedParameters({
    id: 'ts-class-not-in-medrt',
    dictionary: 'medrt',
    noun: 'a pharmacologic class',
    // MED-RT took over NDF-RT's identifiers.
    reference: /(MED|NDF)[ -]?RT/i,
    p21: { PCLAS: ['SD2263', 'SD2264', 'SD2265'] },
    cdisc: { PCLAS: ['CG0453', 'CG0454'] },
    uncoded: /^NONE$/i,
});
const conditionNotInSnomed = codedParameters({
    id: 'ts-condition-not-in-snomed',
    dictionary: 'snomed',
    noun: 'a concept',
    reference: /SNOMED/i,
    p21: { INDIC: ['SD2257', 'SD2258', 'SD2259'], TDIGRP: ['SD2267', 'SD2268', 'SD2269'] },
    cdisc: { INDIC: ['CG0448', 'CG0449'], TDIGRP: ['CG0448', 'CG0449'] },
    uncoded: /^HEALTHY (SUBJECTS|VOLUNTEERS)$/i,
});

;// CONCATENATED MODULE: ./rules/dictionaries/versions.ts





function versionRule(name) {
    const title = dictionaries/* DICTIONARY_TITLES */.Hl[name];
    const fix = `Give sdtm-gate the ${title} release that the study is coded with, or correct the version in define.xml.`;
    return (0,authoring/* defineRule */.Km)({
        id: `${name}-version-mismatch`,
        description: `The ${title} release that define.xml names is the one that the data are checked against.`,
        category: 'CONSISTENCY',
        severity: 'WARNING',
        fix,
        level: 'define',
        scope: {
            ...CLINICAL,
            applies: ({ study }) => study.define?.codelists.some((list) => isNameOf(name, list.dictionary?.name ?? '')) ?? true,
        },
        needs: { dictionary: name },
        evaluate({ study, define, report, skip }) {
            const { version } = needed(study, name);
            if (version === null)
                skip(`the ${title} files do not state their version`);
            for (const { dictionary } of define.codelists) {
                if (!dictionary || !isNameOf(name, dictionary.name))
                    continue;
                if (!releasesDiffer(name, dictionary.version, version))
                    continue;
                report(dictionary, {
                    message: `define.xml names ${title} ${dictionary.version}, but the dictionary given is ${version ?? ''}.`,
                    fix,
                });
            }
        },
    });
}
const meddraVersionMismatch = versionRule('meddra');
const whoDrugVersionMismatch = versionRule('whodrug');

;// CONCATENATED MODULE: ./rules/dictionaries/whodrug.ts




const MEDICATIONS = { ...CLINICAL, domains: ['CM', 'APCM'] };
/** Stands for several classes, which are then in SUPPCM. */
const MULTIPLE = (0,authoring/* equals */.aI)('MULTIPLE');
/** A list of ingredients over 200 characters is cut after a word or a semicolon, and goes on in SUPPCM. */
function mayBeCut(name) {
    return name.length >= 150 || name.endsWith(';');
}
const whoDrugNameUnknown = (0,authoring/* defineRule */.Km)({
    id: 'whodrug-name-unknown',
    description: 'A standardized medication name is a drug name of WHODrug.',
    category: 'TERMINOLOGY',
    severity: 'WARNING',
    fix: 'Take the name from the WHODrug release that the study is coded with.',
    references: { p21: ['SD1344'], fda: ['FDAB017'] },
    level: 'dataset',
    scope: { ...MEDICATIONS, anyVariable: ['--DECOD'] },
    needs: { dictionary: 'whodrug' },
    evaluate({ study, dataset, report }) {
        const whodrug = needed(study, 'whodrug');
        for (const name of codedWith('whodrug', study, dataset, ['--DECOD'])) {
            report(unknownTerms(dataset, name, whodrug.drugs).except(dataset.text(name).where(mayBeCut)), {
                variables: [name, '--TRT'],
                message: `--DECOD is not a drug name of ${titled('WHODrug', whodrug)}.`,
                fix: 'Take --DECOD from the dictionary, or give sdtm-gate the release that the study is coded with.',
            });
        }
    },
});
const whoDrugClassUnknown = (0,authoring/* defineRule */.Km)({
    id: 'whodrug-class-unknown',
    description: "A medication's class and class code are an ATC text and an ATC code of WHODrug.",
    category: 'TERMINOLOGY',
    severity: 'WARNING',
    fix: 'Take the class from WHODrug. For several classes, write MULTIPLE and put them in SUPPCM.',
    references: {
        p21: [
            { id: 'SD1345', variables: ['--CLAS'] },
            { id: 'SD1346', variables: ['--CLASCD'] },
        ],
        fda: ['FDAB017'],
    },
    level: 'dataset',
    scope: { ...MEDICATIONS, anyVariable: ['--CLAS', '--CLASCD'] },
    needs: { dictionary: 'whodrug' },
    evaluate({ study, dataset, report }) {
        const whodrug = needed(study, 'whodrug');
        const { classes } = whodrug;
        for (const name of codedWith('whodrug', study, dataset, ['--CLAS', '--CLASCD'])) {
            const isCode = name === '--CLASCD';
            report((isCode ? unknownCodes : unknownTerms)(dataset, name, classes).except(dataset.where(name, MULTIPLE)), {
                variables: [name],
                message: `${name} is not an ATC ${isCode ? 'code' : 'text'} of ${titled('WHODrug', whodrug)}.`,
                fix: `Take ${name} from the dictionary. For several classes, write MULTIPLE and put them in SUPPCM.`,
                expected: isCode ? codeOfTerm(dataset, '--CLAS', classes) : termOfCode(dataset, '--CLASCD', classes),
            });
        }
    },
});
const whoDrugClassMismatch = (0,authoring/* defineRule */.Km)({
    id: 'whodrug-class-code-mismatch',
    description: "A medication's class is the ATC text of its class code.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Take the class and its code from the same ATC level of the same entry.',
    level: 'dataset',
    scope: { ...MEDICATIONS, variables: ['--CLAS', '--CLASCD'] },
    needs: { dictionary: 'whodrug' },
    evaluate({ study, dataset, report }) {
        const whodrug = needed(study, 'whodrug');
        const variables = codedWith('whodrug', study, dataset, ['--CLAS', '--CLASCD']);
        if (variables.length < 2)
            return;
        report(mismatches(dataset, '--CLAS', '--CLASCD', whodrug.classes), {
            variables,
            message: `--CLAS is not the ATC text of --CLASCD in ${titled('WHODrug', whodrug)}.`,
            fix: 'Take --CLAS and --CLASCD from the same ATC level of the same entry.',
            expected: termOfCode(dataset, '--CLASCD', whodrug.classes),
        });
    },
});
const whoDrugClassNotAssigned = (0,authoring/* defineRule */.Km)({
    id: 'whodrug-class-not-assigned',
    description: "A medication's class is one that WHODrug assigns to the drug, or a level above that.",
    category: 'CONSISTENCY',
    // A coder may choose a class by the indication, or by a trade name that has classes of its own.
    severity: 'NOTICE',
    fix: 'Check that the class was chosen for this medication.',
    level: 'dataset',
    scope: { ...MEDICATIONS, variables: ['--DECOD', '--CLASCD'] },
    needs: { dictionary: 'whodrug' },
    evaluate({ study, dataset, report }) {
        const whodrug = needed(study, 'whodrug');
        const variables = codedWith('whodrug', study, dataset, ['--CLASCD', '--DECOD']);
        if (variables.length < 2)
            return;
        const assigned = dataset
            .text('--DECOD')
            .map((name) => [...new Set(whodrug.drugs.codesOf(name).flatMap((drug) => whodrug.classesOf(drug)))]);
        const isForeign = (codes, code) => codes.length > 0 &&
            whodrug.classes.hasCode(code) &&
            !codes.some((each) => each.startsWith(code) || code.startsWith(each));
        report(assigned.whereBeside(dataset.text('--CLASCD'), isForeign), {
            variables,
            message: `--CLASCD is none of the ATC classes that ${titled('WHODrug', whodrug)} gives --DECOD.`,
            fix: 'Check that the class was chosen for this medication.',
            expected: (row) => assigned.at(row).join(' or '),
        });
    },
});

;// CONCATENATED MODULE: ./rules/dictionaries/index.ts







// EXTERNAL MODULE: ./rules/files/problems.ts
var problems = __webpack_require__(372);
;// CONCATENATED MODULE: ./rules/files/transport.ts

const EXPORT_AS_V5 = 'Export it as version 5: LIBNAME with the XPORT engine in SAS, or haven::write_xpt(data, path, version = 5) in R.';
const transportVersion = (0,authoring/* defineRule */.Km)({
    id: 'xpt-version',
    description: 'A transport file is of version 5, the only one that agencies take.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: EXPORT_AS_V5,
    references: { p21: ['SD0062'] },
    level: 'dataset',
    scope: { simplifiedTs: true, applies: ({ dataset }) => dataset?.source?.format.startsWith('xpt') ?? false },
    evaluate({ dataset, report }) {
        if (dataset.source?.format !== 'xpt8')
            return;
        report(dataset, {
            message: 'The file is a version 8 or 9 transport file. FDA takes only version 5.',
            fix: EXPORT_AS_V5,
        });
    },
});

;// CONCATENATED MODULE: ./rules/files/index.ts



// EXTERNAL MODULE: ./src/data/simplified-ts.ts
var simplified_ts = __webpack_require__(4708);
;// CONCATENATED MODULE: ./rules/rejection/criteria.ts


/** Standard data are owed for studies started after this day; in a commercial IND, a year later. */
const STANDARDS_REQUIRED_AFTER = '2016-12-17';
const STANDARDS_ALWAYS_REQUIRED_AFTER = { sdtmig: '2017-12-17', sendig: '2023-03-15' };
const startParameter = (standard) => (standard.name === 'sendig' ? 'STSTDTC' : 'SSTDTC');
/** An old study may send a simplified ts.xpt alone, and then owes neither DM nor define.xml. */
function owesStandardData({ study }) {
    return study.datasets.length === 0 || !study.datasets.every(simplified_ts/* isSimplifiedTs */.G);
}
const trialSummaryMissing = (0,authoring/* defineRule */.Km)({
    id: 'ts-missing',
    description: 'The study has a trial summary dataset, ts.xpt.',
    category: 'FDA_TRC',
    severity: 'ERROR',
    fix: 'Add ts.xpt with the study start date.',
    references: { fda: ['TRC1734'], p21: ['SD1115'] },
    level: 'study',
    needs: { wholeStudy: true },
    evaluate({ study, standard, report }) {
        const source = study.domain('TS')?.parts[0]?.source;
        if (study.lacks('TS')) {
            report(study, {
                dataset: 'TS',
                message: 'The study has no TS dataset (rejection criterion 1734).',
                fix: `Add ts.xpt with a record for TSPARMCD ${startParameter(standard)}, the study start date. While the study is unfinished, set "partial".`,
            });
        }
        else if (source?.format.startsWith('xpt') && !/(^|\/)ts\.xpt$/i.test(source.file)) {
            report(study, {
                dataset: 'TS',
                message: 'TS is not in a file named ts.xpt (rejection criterion 1734).',
                fix: 'Rename the file ts.xpt.',
            });
        }
    },
});
const studyStartDate = (0,authoring/* defineRule */.Km)({
    id: 'ts-start-date',
    description: 'TS gives the study start date in full.',
    category: 'FDA_TRC',
    severity: 'ERROR',
    fix: 'Give TSPARMCD SSTDTC (STSTDTC in SEND) a TSVAL of the form YYYY-MM-DD.',
    references: {
        fda: ['TRC1734', { id: 'FDAB034', parts: ['partial'] }],
        p21: [
            { id: 'SD2232', parts: ['absent'] },
            { id: 'SD2247', parts: ['blank', 'invalid'] },
            { id: 'SD2247A', parts: ['partial'] },
        ],
        cdisc: [{ id: 'CG0285', parts: ['blank', 'invalid'] }],
        core: [{ id: 'CORE-000505', parts: ['blank', 'invalid'] }],
    },
    level: 'domain',
    scope: { domains: ['TS'], simplifiedTs: true },
    needs: { wholeStudy: true },
    evaluate({ dataset, standard, report }) {
        const parameter = startParameter(standard);
        const isSimplified = (0,simplified_ts/* isSimplifiedTs */.G)(dataset);
        // A simplified ts.xpt does not say whether its study is clinical, so either parameter will do.
        const starts = dataset.where('TSPARMCD', (code) => code === parameter || (isSimplified && code !== 'SPREFID'));
        const meaning = standard.name === 'sendig' ? 'the day the protocol was signed' : 'the first informed consent';
        const fix = `Give ${parameter} a TSVAL of the form YYYY-MM-DD: ${meaning}.`;
        if (starts.isEmpty) {
            const message = `TS has no record for ${parameter}, the study start date (rejection criterion 1734).`;
            report(dataset, { variables: ['TSPARMCD'], message, fix, expected: parameter, part: 'absent' });
        }
        const inapplicable = isSimplified ? dataset.where('TSVALNF', (0,authoring/* equals */.aI)('NA')) : dataset.none;
        const dates = dataset.dates('TSVAL');
        const faults = [
            ['blank', 'is blank', dataset.blank('TSVAL').except(inapplicable)],
            ['invalid', 'is not an ISO 8601 date', dates.where((date) => date === null).and(dataset.filled('TSVAL'))],
            ['partial', 'lacks its year, month or day', dates.where((date) => date?.day === null)],
        ];
        for (const [part, fault, rows] of faults) {
            const message = `The study start date ${fault} (rejection criterion 1734).`;
            report(starts.and(rows), { variables: ['TSVAL', 'TSPARMCD'], message, fix, expected: 'YYYY-MM-DD', part });
        }
    },
});
const simplifiedTrialSummary = (0,authoring/* defineRule */.Km)({
    id: 'ts-simplified',
    description: 'A simplified ts.xpt stands alone, for a study too old to owe standard data.',
    category: 'FDA_TRC',
    severity: 'ERROR',
    fix: 'Send a full TS, with DM, define.xml and the other datasets.',
    references: { fda: ['TRC1736'] },
    level: 'dataset',
    scope: { domains: ['TS'], simplifiedTs: true, applies: ({ dataset }) => dataset !== null && (0,simplified_ts/* isSimplifiedTs */.G)(dataset) },
    needs: { wholeStudy: true },
    evaluate({ dataset, study, report }) {
        const fix = 'Send a full TS, with DM, define.xml and the other datasets.';
        if (owesStandardData({ study })) {
            report(dataset, {
                severity: 'WARNING',
                message: 'TS is a simplified ts.xpt, but the study has standard datasets.',
                fix,
            });
            return;
        }
        const startedAfter = (day) => dataset.where('TSVAL', (value) => typeof value === 'string' && (0,authoring/* parseDate */._U)(value) !== null && value.slice(0, 10) > day);
        const clinical = dataset.where('TSPARMCD', (0,authoring/* equals */.aI)('SSTDTC'));
        const nonclinical = dataset.where('TSPARMCD', (0,authoring/* equals */.aI)('STSTDTC'));
        const certain = clinical
            .and(startedAfter(STANDARDS_ALWAYS_REQUIRED_AFTER.sdtmig))
            .or(nonclinical.and(startedAfter(STANDARDS_ALWAYS_REQUIRED_AFTER.sendig)));
        const message = 'TS is a simplified ts.xpt, but the study started after standard data became required.';
        const details = { variables: ['TSVAL', 'TSPARMCD'], message, fix };
        report(certain, details);
        // In between, it depends on the kind of application and the centre, which the data do not tell.
        report(clinical.or(nonclinical).and(startedAfter(STANDARDS_REQUIRED_AFTER)).except(certain), {
            ...details,
            severity: 'WARNING',
        });
    },
});
const demographicsMissing = (0,authoring/* defineRule */.Km)({
    id: 'dm-missing',
    description: 'The study has a demographics dataset, DM.',
    category: 'FDA_TRC',
    severity: 'ERROR',
    fix: 'Add dm.xpt.',
    references: { fda: ['TRC1736'], p21: ['SD1020'], cdisc: ['CG0368'], core: ['CORE-000581'] },
    level: 'study',
    scope: { applies: owesStandardData },
    needs: { wholeStudy: true },
    evaluate({ study, report }) {
        if (!study.lacks('DM'))
            return;
        report(study, {
            dataset: 'DM',
            message: 'The study has no DM dataset (rejection criterion 1736).',
            fix: 'Add dm.xpt. While the study is unfinished, set "partial".',
        });
    },
});
const defineMissing = (0,authoring/* defineRule */.Km)({
    id: 'define-missing',
    description: 'The study has a define.xml.',
    category: 'FDA_TRC',
    severity: 'ERROR',
    fix: 'Put define.xml beside the datasets.',
    references: { fda: ['TRC1736'], p21: ['DD0101'] },
    level: 'study',
    scope: { applies: owesStandardData },
    needs: { wholeStudy: true },
    evaluate({ study, report }) {
        if (study.define || study.problems.some(({ kind }) => kind === 'define-unreadable'))
            return;
        report(study, {
            message: 'The study has no define.xml (rejection criterion 1736).',
            fix: 'Put define.xml beside the datasets, or name it with "define". While the study is unfinished, set "partial".',
        });
    },
});
const PUT_IN_PLACE = 'Before submitting, name the file define.xml and put it in the folder of the datasets.';
const defineMisplaced = (0,authoring/* defineRule */.Km)({
    id: 'define-misplaced',
    description: 'The Define-XML document is beside the datasets, in a file named define.xml.',
    category: 'FDA_TRC',
    // The file may still be moved or renamed when the submission is put together.
    severity: 'WARNING',
    fix: PUT_IN_PLACE,
    references: { fda: ['TRC1736'] },
    level: 'define',
    scope: { applies: ({ study }) => study.define !== null && study.fileNames.length > 0 },
    needs: { wholeStudy: true },
    evaluate({ define, study, report }) {
        if (study.fileNames.includes('define.xml'))
            return;
        const message = 'No file beside the datasets is named define.xml, the name that rejection criterion 1736 looks for.';
        report({ file: define.file }, { message, fix: PUT_IN_PLACE });
    },
});

;// CONCATENATED MODULE: ./rules/rejection/index.ts


// EXTERNAL MODULE: ./src/data/groups.ts
var data_groups = __webpack_require__(8926);
// EXTERNAL MODULE: ./src/data/codes.ts
var data_codes = __webpack_require__(4246);
;// CONCATENATED MODULE: ./src/data/parent-rows.ts



/**
 * For each of `rows` of a child, the first row of the parent with equal keys, or NO_ROW. A numeric key of the parent
 * compares as a number, so IDVARVAL "1" finds AESEQ 1. Unlike a join, this takes only the rows asked for, and so stays
 * linear where one child points to many parents.
 */
function parentRows(rows, parentSize, keys) {
    const [first, ...others] = keys.map((key) => codedAlike(rows, key));
    const whole = { codes: new Uint8Array(parentSize + rows.length), count: 1 };
    const { codes, count } = others.reduce(data_codes/* numberPairs */.rL, first ?? whole);
    const firsts = new Int32Array(count).fill(data_groups/* NO_ROW */.R);
    for (let row = parentSize - 1; row >= 0; row--)
        firsts[codes[row] ?? 0] = row;
    const found = new Int32Array(rows.length);
    for (let i = 0; i < found.length; i++)
        found[i] = firsts[codes[parentSize + i] ?? 0] ?? data_groups/* NO_ROW */.R;
    return found;
}
/** The parent's rows and then the child's, in the parent's codes. One more code stands for what the parent lacks. */
function codedAlike(rows, [child, parent]) {
    const comparable = parent.values.some((value) => typeof value === 'number') ? asNumber : data_value/* toText */.fE;
    const positions = new Positions(parent.values.length);
    const parentCodes = new Uint32Array(parent.values.length);
    parent.values.forEach((value, code) => {
        const key = comparable(value);
        const position = positions.get(key);
        if (position === undefined)
            positions.set(key, code);
        parentCodes[code] = position ?? code;
    });
    const lacking = parent.values.length;
    const codes = new Uint32Array(parent.length + rows.length);
    for (let row = 0; row < parent.length; row++)
        codes[row] = parentCodes[parent.codes[row] ?? 0] ?? 0;
    const childCodes = new Int32Array(child.values.length).fill(-1);
    rows.forEach((row, i) => {
        const code = child.codes[row] ?? 0;
        if (childCodes[code] === -1)
            childCodes[code] = positions.get(comparable(child.at(row))) ?? lacking;
        codes[parent.length + i] = childCodes[code] ?? lacking;
    });
    return { codes, count: lacking + 1 };
}
/** A map from values to codes. Sequence numbers index an array, which for a million is many times faster. */
class Positions {
    #byInteger;
    #others = new Map();
    constructor(size) {
        this.#byInteger = new Int32Array(2 * size + 1).fill(-1);
    }
    get(value) {
        if (!this.#isIndex(value))
            return this.#others.get(value);
        const code = this.#byInteger[value];
        return code === -1 ? undefined : code;
    }
    set(value, code) {
        if (this.#isIndex(value))
            this.#byInteger[value] = code;
        else
            this.#others.set(value, code);
    }
    #isIndex(value) {
        return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < this.#byInteger.length;
    }
}
function asNumber(value) {
    const number = (0,data_value/* toNumber */.Ro)(value);
    return number === null ? value : (0,data_value/* rounded */.Wf)(number);
}

;// CONCATENATED MODULE: ./src/data/rows-by-group.ts
/** For each row, those of `rows` that have the same keys, in order. The column's `values` list each group once. */
function rowsByGroup(table, keys, rows = table.all) {
    return table.groupBy(keys).fold(rows, () => [], (members, row) => {
        members.push(row);
        return members;
    });
}

;// CONCATENATED MODULE: ./src/data/parents.ts






/** The dataset that an RDOMAIN value names: a domain with its split parts together, or one part. */
function parentNamed(study, rdomain) {
    return study.domain(rdomain) ?? study.dataset(rdomain);
}
const POINTERS = new WeakMap();
/** Records that point in the same way, and the dataset that they point to. */
class ParentLink {
    parent;
    owner;
    variable;
    #pointers;
    constructor(pointers, parent) {
        this.parent = parent;
        this.#pointers = pointers;
        this.owner = pointers.owner;
        this.variable = pointers.variable;
    }
    /** The parent's variables that the records point by. */
    get parentKeys() {
        return [this.owner, this.variable].filter((name) => name !== null);
    }
    /** The records that have no parent, as rows of the child. */
    get orphans() {
        const { child, rows } = this.#pointers;
        const parents = this.#parents;
        return row_set/* RowSet */.rp.of(child.recordCount, rows.filter((_, i) => parents[i] === data_groups/* NO_ROW */.R));
    }
    /** Visits each record that has a parent, with the first of its parents. */
    forEach(visit) {
        const parents = this.#parents;
        this.#pointers.rows.forEach((row, i) => {
            const parentRow = parents[i] ?? data_groups/* NO_ROW */.R;
            if (parentRow !== data_groups/* NO_ROW */.R)
                visit(row, parentRow);
        });
    }
    /** All parents of the records that are among these rows of the child. An IDVAR such as --GRPID gives several. */
    parentsOf(childRows) {
        const firsts = [];
        this.forEach((row, parentRow) => {
            if (childRows.has(row))
                firsts.push(parentRow);
        });
        return this.parent.groupBy(this.parentKeys).having(row_set/* RowSet */.rp.of(this.parent.recordCount, firsts));
    }
    get #parents() {
        const { parent, owner, variable } = this;
        const { child, rows, found } = this.#pointers;
        const keys = [];
        if (owner !== null)
            keys.push([child.column(owner), parent.column(owner)]);
        if (variable !== null)
            keys.push([child.column('IDVARVAL'), parent.column(variable)]);
        return (0,remember/* remember */.k)(found, parent, () => parentRows(rows, parent.recordCount, keys));
    }
}
/**
 * How a dataset's records point to their parents. Left out are those whose RDOMAIN or IDVAR names nothing, and those
 * with only one of IDVAR and IDVARVAL. Each link is looked up when first asked, and once.
 */
function parentLinks(study, child) {
    return (0,remember/* remember */.k)(POINTERS, child, () => pointersOf(child)).flatMap((pointers) => {
        const { rdomain, variable } = pointers;
        const parent = parentNamed(study, rdomain);
        return parent && (variable === null || hasVariable(parent, variable)) ? new ParentLink(pointers, parent) : [];
    });
}
function pointersOf(child) {
    const [rdomain, idvar] = [child.text('RDOMAIN'), child.text('IDVAR')];
    let unclaimed = child.filled('IDVAR', 'IDVARVAL').or(child.blank('IDVAR', 'IDVARVAL'));
    return [...data_domain/* SUBJECT_VARIABLES */.Fs, null].flatMap((owner) => {
        const owned = owner === null ? unclaimed : unclaimed.except(child.blank(owner));
        if (owned.isEmpty)
            return [];
        unclaimed = unclaimed.except(owned);
        return rowsByGroup(child, ['RDOMAIN', 'IDVAR'], owned).values.flatMap((rows) => {
            const [first] = rows;
            if (first === undefined)
                return [];
            return {
                child,
                rows,
                rdomain: rdomain.at(first),
                owner,
                variable: idvar.at(first) || null,
                found: new WeakMap(),
            };
        });
    });
}
/** Whether IDVAR's value is a variable of the parent. "--SEQ" is not: in data, a name is spelled out. */
function hasVariable(parent, idvar) {
    return parent.variable(idvar)?.name === idvar;
}

;// CONCATENATED MODULE: ./rules/shapes/unknown-subjects.ts
/** The records of subjects that DM does not have. That is their finding: they are not sought anywhere else. */
function ofUnknownSubjects(dataset, study) {
    const dm = study.domain('DM');
    if (!dm?.has('USUBJID') || dm.recordCount === 0)
        return dataset.none;
    return dataset.filled('USUBJID').and(dataset.join(dm, ['USUBJID']).unmatched);
}

;// CONCATENATED MODULE: ./rules/relations/adverse-event-qualifiers.ts





/** SUPPAE, or the single SUPPQUAL of early guides. */
function qualifiersOfAe(study) {
    return study.domain('SUPPAE') ?? study.domain('SUPPQUAL');
}
/** The events that have one of these qualifiers. */
function qualifiedBy({ dataset, study }, names) {
    const supp = qualifiersOfAe(study);
    const qualifiers = supp?.where('QNAM', (0,authoring/* oneOf */.yL)(names));
    if (!supp || !qualifiers || qualifiers.isEmpty)
        return dataset.none;
    return parentLinks(study, supp)
        .filter(({ parent, owner }) => parent === dataset && owner !== null)
        .reduce((rows, link) => rows.or(link.parentsOf(qualifiers)), dataset.none);
}
/** The events that SUPPAE could point to. Where it is not at hand or cannot point at all, says so and gives none. */
function qualifiable({ dataset, study, skip }) {
    const supp = qualifiersOfAe(study);
    const absent = supp && ['RDOMAIN', 'USUBJID', 'IDVAR', 'IDVARVAL', 'QNAM'].find((name) => !supp.has(name));
    if (study.isUnreadable('SUPPAE'))
        skip('SUPPAE could not be read');
    else if (!supp && study.isPartial)
        skip('SUPPAE was not given');
    else if (absent)
        skip(`SUPPAE has no variable ${absent}`);
    else
        return dataset.filled('USUBJID', 'AESEQ');
    return dataset.none;
}
const FLAGS = ['AETRTEM', 'TRTEMFL', 'AETRTEMF'];
const FLAG_EACH = 'Give each event a SUPPAE record with QNAM "AETRTEM", saying whether it is treatment-emergent.';
const treatmentEmergentFlag = (0,authoring/* defineRule */.Km)({
    id: 'ae-treatment-emergent-flag-missing',
    description: 'SUPPAE says of each adverse event whether it is treatment-emergent.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: FLAG_EACH,
    references: {
        fda: ['FDAB001'],
        p21: [
            { id: 'SD1321', parts: ['study'] },
            { id: 'SD1097', parts: ['records'] },
        ],
    },
    level: 'domain',
    scope: { ...CLINICAL, domains: ['AE'], variables: ['USUBJID', 'AESEQ'] },
    evaluate(context) {
        const { dataset, study, report, skip } = context;
        const [events, supp] = [qualifiable(context), qualifiersOfAe(study)];
        if (events.isEmpty)
            return;
        const flags = supp?.where('QNAM', (0,authoring/* oneOf */.yL)(FLAGS));
        if (!supp || !flags || flags.isEmpty) {
            // Many sponsors derive the flag in ADaM alone, and say so in the reviewer's guide.
            const message = 'The study has no treatment-emergent flag in SUPPAE.';
            report(dataset, { message, fix: FLAG_EACH, part: 'study', severity: 'NOTICE' });
            return;
        }
        const unflagged = events.except(qualifiedBy(context, FLAGS)).except(ofUnknownSubjects(dataset, study));
        const unplaced = flags
            .except(supp.filled('USUBJID', 'IDVAR', 'IDVARVAL').and(supp.where('RDOMAIN', (0,authoring/* oneOf */.yL)(['AE']))))
            .or(ofUnknownSubjects(supp, study))
            .or(supp.blank('QNAM'));
        if (!unflagged.isEmpty && unflagged.count <= unplaced.count) {
            skip(`${supp.name} has records that do not say what they qualify`);
            return;
        }
        // Where only emergent events are flagged, the lack of a flag is itself an answer.
        const flagsOnlyYes = flags.except(supp.where('QVAL', (0,authoring/* matches */.cK)(/^y(es)?$/i))).isEmpty;
        report(unflagged, {
            variables: ['AESEQ'],
            message: 'The event has no treatment-emergent flag in SUPPAE.',
            fix: FLAG_EACH,
            part: 'records',
            severity: flagsOnlyYes ? 'NOTICE' : 'WARNING',
        });
    },
});
const importantEventUndescribed = recordRule({
    id: 'ae-important-without-description',
    description: 'An "other medically important" event is described in SUPPAE.',
    category: 'PRESENCE',
    // The description is owed only where the form collects one.
    severity: 'NOTICE',
    references: { p21: ['SD1143'] },
    scope: { ...CLINICAL, domains: ['AE'], anyVariable: ['AESMIE'] },
    variables: ['AESMIE', 'AESEQ'],
    message: 'AESMIE is "Y", but SUPPAE has no AESOSP for the event.',
    fix: 'If a description was collected, put it in SUPPAE with QNAM "AESOSP".',
    faulty: (ae, context) => ae
        .where('AESMIE', (0,authoring/* equals */.aI)('Y'))
        .and(qualifiable(context))
        .except(qualifiedBy(context, ['AESOSP'])),
});
const descriptionWithoutCriterion = recordRule({
    id: 'ae-description-without-important',
    description: 'An event that SUPPAE describes as medically important has AESMIE "Y".',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { cdisc: ['CG0043'], core: ['CORE-000597'] },
    scope: { ...CLINICAL, domains: ['AE'] },
    variables: ['AESMIE', 'AESEQ'],
    message: 'SUPPAE has an AESOSP for the event, but AESMIE is not "Y".',
    fix: 'Set AESMIE to "Y", or remove the qualifier.',
    faulty: (ae, context) => qualifiable(context)
        .and(qualifiedBy(context, ['AESOSP']))
        .except(ae.where('AESMIE', (0,authoring/* equals */.aI)('Y'))),
});

;// CONCATENATED MODULE: ./rules/shapes/rivals.ts
/** For each of `rows`, whose groups disagree on a column, a value that another record of its group has instead. */
function rivalValues(groups, column, rows) {
    const first = groups.pick(rows);
    const second = groups.pick(rows.filter((row) => column.at(row) !== column.at(first.at(row))));
    return (row) => column.at((column.at(row) === column.at(first.at(row)) ? second : first).at(row));
}

;// CONCATENATED MODULE: ./rules/relations/pairing.ts



/**
 * A rule that the codes and names which a study defines for itself pair one to one. How often a spelling is used says
 * nothing of which one was meant, so every record of an ambiguous code or name is reported, beside a rival spelling.
 */
function unambiguous({ pair, unless, design, stem, ...metadata }) {
    const [code, name] = pair;
    const fix = `Use one ${name} for each ${code}, and one ${code} for each ${name}.`;
    return (0,authoring/* defineRule */.Km)({
        description: `${code} and ${name} pair one to one.`,
        category: 'CONSISTENCY',
        fix,
        ...metadata,
        level: 'domain',
        scope: { variables: pair, ...metadata.scope },
        evaluate({ dataset, spec, study, report }) {
            // A blank is a spelling like any other, unless the variable's being blank is a finding in itself.
            const owed = pair.filter((variable) => spec.variable(variable)?.core !== 'Perm');
            const astray = design && departing(dataset, pair, study.domain(design.domain), design.pair);
            const compared = dataset
                .filled(...owed)
                .except(unless?.(dataset) ?? dataset.none)
                .except(astray ?? dataset.none);
            const reportRivals = (variable, per) => {
                const [groups, column] = [dataset.groupBy([per]), dataset.column(variable)];
                const rows = groups.varying(column, compared.except(dataset.blank(per)));
                if (rows.isEmpty)
                    return;
                const rival = rivalValues(groups, column, rows);
                const details = {
                    variables: [variable, per],
                    message: `Records with the same ${per} have different values of ${variable}.`,
                    fix,
                    values: (row) => ({ [`Other ${variable}`]: rival(row) }),
                };
                const spelt = groups.varying(column, rows.and(dataset.filled(variable)));
                const unrelated = stem && variable === code ? groups.varying(dataset.text(code).map(stem), spelt) : spelt;
                report(rows.and(groups.having(unrelated)), details);
                report(spelt.except(unrelated), { ...details, severity: 'NOTICE' });
                // Where the only rival is a blank in a Permissible variable, nothing is certainly wrong.
                report(rows.except(groups.having(spelt)), { ...details, severity: 'WARNING' });
            };
            reportRivals(name, code);
            reportRivals(code, name);
        },
    });
}
/** The records whose code and name are not together in the design, provided that the design is itself one to one. */
function departing(dataset, pair, design, there) {
    if (!design || design === dataset || design.filled(...there).isEmpty)
        return dataset.none;
    const varies = (a, b) => !design.groupBy([a]).varying(design.column(b)).isEmpty;
    if (varies(there[0], there[1]) || varies(there[1], there[0]))
        return dataset.none;
    const keys = [
        [pair[0], there[0]],
        [pair[1], there[1]],
    ];
    return dataset.filled(...pair).and(dataset.join(design, keys).unmatched);
}
/** The parts of a finding about a pair: which of the two is unknown, or that each is known but not with the other. */
const CODE_UNKNOWN = ['code', 'both'];
const NAME_UNKNOWN = ['name', 'both'];
/** The design gives the code another name, or the name another code: across the study, they are not one to one. */
const SECOND_NAME = ['name', 'mismatch'];
const SECOND_CODE = ['code', 'mismatch'];
const NOT_ONE_TO_ONE = ['code', 'name', 'mismatch'];
/** Reports, once each, the records whose code and name the trial design does not have together. */
function reportUndefined(context, lookup) {
    const { dataset, report } = context;
    const { pair, design, there = pair, among, severity, moreParts } = lookup;
    const [[code, name], [codeThere, nameThere]] = [pair, there];
    const [byCode, byName] = [[code, codeThere], [name, nameThere]];
    // An absent or blank name in the design is no ground for calling a name wrong.
    const named = design.blank(nameThere).count === design.recordCount ? dataset.none : among.except(dataset.blank(name));
    const coded = design.has(codeThere) ? among.except(dataset.blank(code)) : dataset.none;
    const badCode = notFoundIn(context, design, [byCode], coded);
    const badName = notFoundIn(context, design, [byName], named);
    const known = coded.and(named).except(badCode.or(badName));
    const mismatched = notFoundIn(context, design, [byCode, byName], known);
    if (badCode.isEmpty && badName.isEmpty && mismatched.isEmpty)
        return;
    const fix = `Use ${code} and ${name} as ${design.name} has them, or correct ${design.name}.`;
    const counterpart = (by, variable, wanted) => (row) => dataset.join(design, [by]).text(wanted).at(row) || nearestIn(dataset, variable, design, wanted)(row);
    const aboutCode = {
        variables: [code, name],
        fix,
        severity,
        moreParts,
        expected: counterpart(byName, code, codeThere),
    };
    const aboutName = {
        variables: [name, code],
        fix,
        severity,
        moreParts,
        expected: counterpart(byCode, name, nameThere),
    };
    report(badCode.except(badName), { ...aboutCode, part: 'code', message: `${code} is not in ${design.name}.` });
    report(badCode.and(badName), {
        ...aboutCode,
        part: 'both',
        message: `${code} and ${name} are not in ${design.name}.`,
    });
    report(badName.except(badCode), { ...aboutName, part: 'name', message: `${name} is not in ${design.name}.` });
    report(mismatched, {
        ...aboutName,
        part: 'mismatch',
        message: `${design.name} has another ${name} for this ${code}.`,
    });
}

;// CONCATENATED MODULE: ./rules/relations/arms.ts






const ARM = ['ARMCD', 'ARM'];
const ACTUAL_ARM = ['ACTARMCD', 'ACTARM'];
/** Until SDTMIG 3.3 brought ARMNRS, these stood in DM for a subject who has no arm of TA. */
const NO_ARM_CODES = ['SCRNFAIL', 'NOTASSGN', 'NOTTRT', 'UNPLAN'];
const NO_ARM_NAMES = /^(screen failure|not assigned|not treated|unplanned treatment)$/i;
const PLACEHOLDER = 'placeholder for no arm';
function placeholdersIn(dataset, [code, name]) {
    return dataset.where(code, (0,authoring/* oneOf */.yL)(NO_ARM_CODES)).or(dataset.where(name, (0,authoring/* matches */.cK)(NO_ARM_NAMES)));
}
function withoutArm({ dataset, standard }, pair) {
    const placeholders = placeholdersIn(dataset, pair);
    const hasReason = standard.name === 'sdtmig' && standard.isAtLeast('3.3');
    return hasReason && dataset.domain === 'DM' ? placeholders.and(dataset.filled('ARMNRS')) : placeholders;
}
/**
 * Where arms are assigned in stages, a subject who left between two of them has an arm that TA lacks. TA shows such a
 * design by several branches in one arm; the guide's examples give the subject the start of an arm's code.
 */
function perhapsPartlyAssigned(dataset, ta, code) {
    if (dataset.domain !== 'DM')
        return dataset.none;
    if (!ta.groupBy(['ARMCD']).duplicates(ta.filled('TABRANCH')).isEmpty)
        return dataset.all;
    const codes = ta.text('ARMCD').values;
    return dataset
        .text(code)
        .where((own) => own !== '' && !codes.includes(own) && codes.some((arm) => arm.startsWith(own)));
}
function reportUnknownArms(context, pair) {
    const design = context.domain('TA');
    const { dataset, report } = context;
    const withArm = withoutArm(context, pair).not();
    // A DM without ARMNRS most likely follows an earlier guide than the one that it is judged by.
    const outdated = dataset.has('ARMNRS') ? dataset.none : withArm.and(placeholdersIn(dataset, pair));
    report(outdated, {
        severity: 'WARNING',
        part: 'both',
        moreParts: [PLACEHOLDER],
        variables: pair,
        message: `${pair[0]} and ${pair[1]} say that the subject has no arm, as guides before SDTMIG 3.3 did.`,
        fix: 'Clear both, and give the reason in ARMNRS. If the study follows an earlier guide, say so with "standard".',
    });
    const assigned = withArm.except(outdated);
    const unsure = perhapsPartlyAssigned(dataset, design, pair[0]);
    const placeholders = placeholdersIn(dataset, pair);
    for (const [rows, moreParts] of [
        [assigned.except(placeholders), []],
        [assigned.and(placeholders), [PLACEHOLDER]],
    ]) {
        const lookup = { pair, design, there: ARM, moreParts };
        reportUndefined(context, { ...lookup, among: rows.except(unsure) });
        reportUndefined(context, { ...lookup, among: rows.and(unsure), severity: 'WARNING' });
    }
}
const armNotInTa = (0,authoring/* defineRule */.Km)({
    id: 'arm-not-in-ta',
    description: 'ARMCD and ARM, in DM and TV, are those of an arm in TA.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Use ARMCD and ARM as TA has them, or add the arm to TA.',
    references: {
        p21: [
            { id: 'SD0066', domains: ['DM'], parts: CODE_UNKNOWN },
            { id: 'SD0071', domains: ['DM'] },
            ...incidental({ id: 'SD1033', parts: SECOND_NAME }, { id: 'SD1034', parts: SECOND_CODE }, { id: 'SD1363', domains: ['DM'], parts: [PLACEHOLDER] }),
        ],
        cdisc: [
            ...['CG0126', 'CG0516'].map((id) => ({ id, domains: ['DM'], parts: CODE_UNKNOWN })),
            ...['CG0120', 'CG0121', 'CG0128', 'CG0518'].map((id) => ({ id, domains: ['DM'], parts: NAME_UNKNOWN })),
            { id: 'CG0293', domains: ['TV'], parts: CODE_UNKNOWN },
            { id: 'CG0294', domains: ['TV'], parts: NAME_UNKNOWN },
        ],
        core: [
            { id: 'CORE-000210', domains: ['DM'], parts: CODE_UNKNOWN },
            { id: 'CORE-000047', domains: ['DM'], parts: NAME_UNKNOWN },
            { id: 'CORE-000155', domains: ['TV'], parts: CODE_UNKNOWN },
            { id: 'CORE-000156', domains: ['TV'], parts: NAME_UNKNOWN },
            { id: 'CORE-000318', parts: NOT_ONE_TO_ONE },
        ],
    },
    level: 'dataset',
    scope: { domains: ['DM', 'TV'], anyVariable: ARM },
    needs: { datasets: { TA: ['ARMCD'] } },
    evaluate: (context) => reportUnknownArms(context, ARM),
});
const actualArmNotInTa = (0,authoring/* defineRule */.Km)({
    id: 'actual-arm-not-in-ta',
    description: 'ACTARMCD and ACTARM are those of an arm in TA.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Use ARMCD and ARM as TA has them. A course that no arm describes goes in ACTARMUD.',
    references: {
        p21: [
            { id: 'SD2002', parts: CODE_UNKNOWN },
            { id: 'SD2003', parts: [...NAME_UNKNOWN, 'mismatch'] },
            ...incidental({ id: 'SD1133', parts: SECOND_NAME }, { id: 'SD1134', parts: SECOND_CODE }, { id: 'SD1364', parts: [PLACEHOLDER] }),
        ],
        cdisc: [
            ...['CG0124', 'CG0125', 'CG0512'].map((id) => ({ id, parts: CODE_UNKNOWN })),
            ...['CG0117', 'CG0118', 'CG0514'].map((id) => ({ id, parts: NAME_UNKNOWN })),
        ],
        core: [
            { id: 'CORE-000208', parts: CODE_UNKNOWN },
            { id: 'CORE-000209', parts: NAME_UNKNOWN },
            { id: 'CORE-000791', parts: NOT_ONE_TO_ONE },
        ],
    },
    level: 'dataset',
    scope: { domains: ['DM'], anyVariable: ACTUAL_ARM },
    needs: { datasets: { TA: ['ARMCD'] } },
    evaluate: (context) => reportUnknownArms(context, ACTUAL_ARM),
});
const armAmbiguous = unambiguous({
    id: 'arm-not-one-to-one',
    severity: 'ERROR',
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'SD1033', variables: ['ARM'] },
            { id: 'SD1034', variables: ['ARMCD'] },
        ],
        core: ['CORE-000318'],
    },
    scope: { domains: ['DM', 'TA', 'TV'] },
    pair: ARM,
    design: { domain: 'TA', pair: ARM },
});
const actualArmAmbiguous = unambiguous({
    id: 'actual-arm-not-one-to-one',
    severity: 'ERROR',
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'SD1133', variables: ['ACTARM'] },
            { id: 'SD1134', variables: ['ACTARMCD'] },
        ],
        core: ['CORE-000791'],
    },
    scope: { domains: ['DM'] },
    pair: ACTUAL_ARM,
    design: { domain: 'TA', pair: ARM },
});
const placeholderArm = recordRule({
    id: 'trial-design-placeholder-arm',
    description: 'The trial design has no arm for screen failures or unassigned subjects.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1053'], cdisc: ['CG0244'] },
    scope: { domains: ['TA', 'TV'] },
    variables: ['ARMCD'],
    message: 'ARMCD is "SCRNFAIL" or "NOTASSGN", which are not planned arms.',
    fix: 'Remove the record: the trial design describes only the planned paths through the trial.',
    faulty: (dataset) => dataset.where('ARMCD', (0,authoring/* oneOf */.yL)(['SCRNFAIL', 'NOTASSGN'])),
});
const armUnused = foundIn({
    id: 'ta-arm-unused',
    description: 'Each arm of TA has a subject in DM.',
    // An arm is rightly empty while the trial recruits, or where it ended early.
    severity: 'NOTICE',
    references: { p21: ['SD1354'] },
    scope: { domains: ['TA'] },
    variable: 'ARMCD',
    domain: 'DM',
    fix: "Check ARMCD in DM. If no subject was assigned to the arm, say so in the reviewer's guide.",
});
const elementOrderRepeated = recordRule({
    id: 'ta-order-repeated',
    description: 'TAETORD is unique within an arm.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1052'], cdisc: ['CG0247'], core: ['CORE-000144'] },
    scope: { domains: ['TA'] },
    variables: ['TAETORD', 'ARMCD'],
    message: 'TAETORD is on more than one record of the arm.',
    fix: 'Number the elements of each arm 1, 2, 3 in the order that subjects pass through them.',
    faulty: repeatsGuideKey,
});
const elementOrderFractional = recordRule({
    id: 'ta-order-not-integer',
    description: 'TAETORD in TA is an integer.',
    category: 'FORMAT',
    severity: 'ERROR',
    references: { p21: ['SD1267'], cdisc: ['CG0248'], core: ['CORE-000534'] },
    scope: { domains: ['TA'] },
    variables: ['TAETORD'],
    message: 'TAETORD is not an integer.',
    fix: 'Number the elements of each arm 1, 2, 3 in the order that subjects pass through them.',
    faulty: (ta) => ta.filled('TAETORD').except(ta.where('TAETORD', (0,authoring/* matches */.cK)(/^-?\d+$/))),
});
const elementOrderNotInTa = foundIn({
    id: 'element-order-not-in-ta',
    severity: 'ERROR',
    references: { p21: ['SD1014'], cdisc: ['CG0418'] },
    variable: 'TAETORD',
    domain: 'TA',
    fix: "Use the element's TAETORD from TA, or leave it blank for an unplanned element.",
    unless: (dataset) => dataset.where('ETCD', (0,authoring/* oneOf */.yL)(['UNPLAN'])),
});
const epochNotInTa = foundIn({
    id: 'epoch-not-in-ta',
    // A sponsor may give an unplanned element an epoch of its own.
    severity: 'WARNING',
    references: { p21: ['SD1015'], cdisc: ['CG0009'], core: ['CORE-000271'] },
    variable: 'EPOCH',
    domain: 'TA',
    suggests: true,
    fix: 'Use an EPOCH that TA has, or add the epoch to the arms in TA.',
});

;// CONCATENATED MODULE: ./rules/relations/associated-persons.ts




const personRepeated = recordRule({
    id: 'apdm-person-repeated',
    description: 'APDM has one record for each associated person.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1480'] },
    scope: { domains: ['APDM'] },
    variables: ['APID'],
    message: 'APID is on more than one record of APDM.',
    fix: 'Keep one record for each person. Several relationships of one person go in APRELSUB.',
    faulty: repeatsGuideKey,
});
const relatedSubjectAndDevice = recordRule({
    id: 'related-subject-and-device',
    description: "An associated person's record relates the person to a subject or to a device, never both.",
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1326'], cdisc: ['CG0365'] },
    scope: { domains: ['AP--', 'APRELSUB'], anyVariable: ['RDEVID'] },
    variables: ['RDEVID', 'RSUBJID'],
    message: 'Both RDEVID and RSUBJID are filled.',
    fix: 'Keep one of the two. Several relationships of one person go in APRELSUB, one to a record.',
    faulty: (dataset) => dataset.filled('RDEVID', 'RSUBJID'),
});
const RELATE_ANOTHER = 'Put the other party of the relationship in RSUBJID.';
const relatedToItself = (0,authoring/* defineRule */.Km)({
    id: 'relsub-related-to-itself',
    description: 'RELSUB relates a subject or pool to another, not to itself.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: RELATE_ANOTHER,
    references: {
        p21: [
            { id: 'SD1328', parts: ['USUBJID'] },
            { id: 'SD1327', parts: ['POOLID'] },
        ],
        cdisc: [
            { id: 'CG0363', parts: ['USUBJID'] },
            { id: 'CG0364', parts: ['POOLID'] },
        ],
    },
    level: 'dataset',
    scope: { domains: ['RELSUB'], variables: ['RSUBJID'] },
    evaluate({ dataset, report }) {
        for (const own of ['USUBJID', 'POOLID']) {
            const rows = dataset.text('RSUBJID').whereBeside(dataset.text(own), (a, b) => a === b, dataset.filled(own));
            report(rows, { variables: ['RSUBJID', own], message: `RSUBJID equals ${own}.`, fix: RELATE_ANOTHER, part: own });
        }
    },
});
const NAME_A_SUBJECT = 'Put in RSUBJID a USUBJID of DM or a POOLID of POOLDEF.';
const relatedSubjectUnknown = (0,authoring/* defineRule */.Km)({
    id: 'related-subject-not-in-dm',
    description: 'RSUBJID names a subject or a pool of the study.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: NAME_A_SUBJECT,
    level: 'dataset',
    scope: { anyVariable: ['RSUBJID'] },
    needs: { datasets: { DM: ['USUBJID'] } },
    evaluate(context) {
        const { dataset, study, domain, report } = context;
        // MULTIPLE says that the person's subjects are listed in APRELSUB.
        const named = dataset.filled('RSUBJID').except(dataset.where('RSUBJID', (0,authoring/* equals */.aI)('MULTIPLE')));
        const subjects = named.except(namingPools(dataset, study.domain('POOLDEF')));
        report(notFoundIn(context, domain('DM'), [['RSUBJID', 'USUBJID']], subjects), {
            variables: ['RSUBJID'],
            message: 'RSUBJID is neither a subject in DM nor a pool in POOLDEF.',
            fix: NAME_A_SUBJECT,
        });
    },
});
function namingPools(dataset, pooldef) {
    return pooldef ? dataset.join(pooldef, [['RSUBJID', 'POOLID']]).matched : dataset.none;
}

;// CONCATENATED MODULE: ./rules/relations/criteria.ts





const criterionNotInTi = (0,authoring/* defineRule */.Km)({
    id: 'criterion-not-in-ti',
    description: 'IETESTCD, IETEST and IECAT in IE are those of a criterion in TI.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Use IETESTCD, IETEST and IECAT as TI has them, or add the criterion to TI.',
    references: {
        p21: [{ id: 'SD0068', parts: CODE_UNKNOWN }, 'SD1016'],
        cdisc: [
            { id: 'CG0179', parts: CODE_UNKNOWN },
            { id: 'CG0178', parts: NAME_UNKNOWN },
        ],
        core: [
            { id: 'CORE-000228', parts: CODE_UNKNOWN },
            { id: 'CORE-000227', parts: NAME_UNKNOWN },
        ],
    },
    level: 'dataset',
    scope: { domains: ['IE'], anyVariable: ['IETESTCD', 'IETEST'] },
    needs: { datasets: { TI: ['IETESTCD'] } },
    evaluate(context) {
        const { dataset, domain, report } = context;
        const ti = domain('TI');
        reportUndefined(context, { pair: ['IETESTCD', 'IETEST'], design: ti, among: dataset.all });
        const criteria = dataset.join(ti, ['IETESTCD', 'IETEST']);
        report(notFoundIn(context, ti, ['IETESTCD', 'IECAT'], dataset.filled('IECAT').and(criteria.filled('IECAT'))), {
            variables: ['IECAT', 'IETESTCD'],
            message: 'TI has another IECAT for this criterion.',
            fix: 'Use IECAT as TI has it, or correct TI.',
            expected: (row) => criteria.text('IECAT').at(row),
            part: 'category',
        });
    },
});
const OWN_CODE = 'Give each criterion its own IETESTCD, and tell the versions of the protocol apart in TIVERS.';
const criterionRepeated = (0,authoring/* defineRule */.Km)({
    id: 'ti-criterion-repeated',
    description: 'TI has each IETESTCD once in each version of the criteria.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: OWN_CODE,
    references: { p21: ['SD1286', ...incidental(forParts('SD1150', 'reworded'))], cdisc: ['CG0255', 'CG0256'] },
    level: 'dataset',
    scope: { domains: ['TI'] },
    needs: { variables: ['IETESTCD', 'TIVERS'] },
    evaluate({ dataset: ti, report }) {
        const details = {
            variables: ['IETESTCD', 'TIVERS'],
            message: 'IETESTCD is on more than one record of the same version of the criteria.',
            fix: OWN_CODE,
        };
        reportWith(report, repeatsGuideKey(ti), details, () => ({
            reworded: ti.groupBy(['IETESTCD']).varying(ti.column('IETEST')),
        }));
    },
});
const criterionAmbiguous = unambiguous({
    id: 'ti-criterion-not-one-to-one',
    // An amendment may renumber the criteria.
    severity: 'WARNING',
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'SD1150', variables: ['IETEST'] },
            { id: 'SD1151', variables: ['IETESTCD'] },
        ],
    },
    scope: { domains: ['TI'] },
    pair: ['IETESTCD', 'IETEST'],
    unless: repeatsGuideKey,
});

;// CONCATENATED MODULE: ./rules/relations/devices.ts



const deviceNotInDi = foundIn({
    id: 'device-not-in-di',
    description: 'DI identifies every device that the study names.',
    severity: 'ERROR',
    references: { p21: ['SD1233'] },
    variable: 'SPDEVID',
    domain: 'DI',
    fix: 'Correct SPDEVID, or add the device to DI.',
});
const deviceWithoutType = recordRule({
    id: 'di-device-without-type',
    description: 'DI gives the type of each device.',
    category: 'PRESENCE',
    severity: 'ERROR',
    references: { p21: ['SD1234'] },
    scope: { domains: ['DI'] },
    variables: ['SPDEVID', 'DIPARMCD'],
    message: 'The device has no record with DIPARMCD "DEVTYPE".',
    fix: 'Add a record with DIPARMCD "DEVTYPE" for the device.',
    faulty(di) {
        // The first device supplement calls the parameter TYPE, and a blank one may be the record sought.
        const types = di.where('DIPARMCD', (0,authoring/* oneOf */.yL)(['DEVTYPE', 'TYPE', '']));
        const devices = di.groupBy(['SPDEVID']);
        const untyped = di.filled('SPDEVID').except(devices.having(types));
        // So may one whose SPDEVID was left blank.
        return devices.firsts(untyped).count > types.and(di.blank('SPDEVID')).count ? untyped : di.none;
    },
});

;// CONCATENATED MODULE: ./rules/relations/duplicates.ts



const RENUMBER = 'Remove the repeated record, or number the records anew across all parts of the domain.';
const SAME_DEFINED_KEY = 'same key in define.xml';
const sequenceRepeated = (0,authoring/* defineRule */.Km)({
    id: 'seq-repeated',
    description: '--SEQ is unique for each subject, pool, associated person or device, across all parts of a domain.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: RENUMBER,
    references: {
        p21: [
            { id: 'SD1236', domains: ['DE', 'DO', 'DT', 'DU', 'DX'] },
            { id: 'SD1453', domains: ['DI'] },
            { id: 'SD1481', domains: ['AP--'] },
            { id: 'SD0005', parts: ['subject'] },
            ...incidental(...DUPLICATE_RECORDS, forParts('SD1152', SAME_DEFINED_KEY)),
        ],
        cdisc: ['CG0028'],
    },
    level: 'domain',
    scope: { variables: ['--SEQ'], anyVariable: ['USUBJID', 'APID', 'POOLID', 'SPDEVID'] },
    evaluate({ dataset, spec, study, standard, report }) {
        const [owners, repeated] = [ownerVariables(dataset), repeatsSequence(dataset)];
        const details = {
            variables: ['--SEQ', ...owners],
            message: `--SEQ is on more than one record with the same ${(0,authoring/* listed */.KE)(owners)}.`,
            fix: RENUMBER,
            part: owners.includes('SPDEVID') ? 'device' : 'subject',
            // The device supplement lets DISEQ start again with each parameter.
            severity: dataset.domain === 'DI' ? 'WARNING' : 'ERROR',
        };
        reportWith(report, repeated, details, () => {
            const { origin, variables } = (0,authoring/* keysFor */.qm)(dataset, study, standard);
            return {
                [duplicatePart(spec)]: sharing(dataset, [...widened(dataset, spec), '--SEQ'], repeated),
                [SAME_DEFINED_KEY]: origin === 'define' ? sharing(dataset, variables, repeated) : dataset.none,
            };
        });
    },
});
/** What tells two observations of one topic apart: about what, where, how, by whom and when each was made. */
const IDENTIFYING = `
  SPDEVID NHOID FOCID --GRPID --REFID --LNKID --LNKGRP --OBJ --CAT --SCAT --TSTDTL --TSTCND --BDAGNT --AGENT --CONC
  --SPEC --ANTREG --LOC --LAT --DIR --PORTOT --POS --METHOD --ANMETH --NAM --LEAD --BEATNO --RUNID --EVAL --EVALID
  --DRVFL --MOOD --INDC --DOSE --DOSTXT --DOSU --DOSFRM --DOSFRQ --ROUTE --LOT --SEV --TOXGR --EVDTYP
  VISITNUM VISITDY EPOCH MIDS --DTC --STDTC --ENDTC --DY --STDY --ENDY --NOMDY --TPTNUM --TPT --TPTREF --ELTM --RFTDTC
  --EVLINT --EVINTX --STINT --ENINT`
    .trim()
    .split(/\s+/);
function isFindings(spec) {
    return spec.class === 'FINDINGS' || spec.class === 'FINDINGS ABOUT';
}
/** A default key, widened by the identifying variables that the dataset has. */
function widened(dataset, spec) {
    // The same event on two lines of a form is a duplicate; the same test on two lines is two findings.
    const line = isFindings(spec) ? ['--SPID'] : [];
    const names = [...ownerVariables(dataset), ...spec.keys.variables, ...IDENTIFYING, ...line];
    return [...new Set(names.map((name) => dataset.resolve(name)))].filter((name) => dataset.has(name));
}
/** The records that have a subject, where the dataset has subjects, and all of the Required keys. */
function identified({ dataset, spec }, keys) {
    const owners = ownerVariables(dataset);
    const required = keys.filter((name) => !owners.includes(name) && spec.variable(name)?.core === 'Req');
    const isOwned = spec.class !== 'RELATIONSHIP' && owners.length > 0;
    return dataset.filled(...required).except(isOwned ? dataset.blank(...owners) : dataset.none);
}
/** One examination may find several things, such as two abnormalities of the skin, each on a record of its own. */
const SEVERAL_FINDINGS = ['DD', 'EG', 'MB', 'MI', 'MO', 'OE', 'PE'];
/** Few datasets have duplicates even by their plain key, so the wide one is seldom needed. */
function repeatsByDefault(context) {
    const { dataset, spec } = context;
    const plain = withoutStudyid(spec.keys.variables);
    const candidates = sharing(dataset, plain, identified(context, spec.keys.variables));
    if (candidates.isEmpty)
        return candidates;
    const keys = [...new Set([...plain, ...widened(dataset, spec)])];
    if (!SEVERAL_FINDINGS.includes(dataset.prefix))
        return repeatsOnly(dataset, keys, candidates);
    const measured = dataset.numbers('--ORRES').where((number) => number !== null);
    return repeatsOnly(dataset, keys, candidates.and(measured)).or(repeatsOnly(dataset, [...keys, dataset.resolve('--ORRES')], candidates.except(measured)));
}
/** A study has one STUDYID, and groups that start with USUBJID are shared with other rules. */
function withoutStudyid(keys) {
    return keys.filter((name) => name !== 'STUDYID');
}
/** A key in define.xml that has --SEQ tells any two records apart, duplicates too, so the usual key stands in for it. */
function tellingKeys(dataset, study, standard) {
    const keys = (0,authoring/* keysFor */.qm)(dataset, study, standard);
    if (keys.origin !== 'define' || !keys.variables.includes(dataset.resolve('--SEQ')))
        return keys;
    return {
        origin: 'default',
        variables: standard.describe(dataset).keys.variables.map((name) => dataset.resolve(name)),
    };
}
const TELL_APART = 'Remove the duplicate, or fill in what tells the records apart.';
const recordRepeated = (0,authoring/* defineRule */.Km)({
    id: 'record-repeated',
    description: 'No two records have the same key: the configured one or, without one in define.xml, the usual one.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: `${TELL_APART} If the dataset has another key, declare it in define.xml or sdtm-gate.yml.`,
    references: {
        p21: DUPLICATE_RECORDS,
        cdisc: ['CG0019'],
    },
    level: 'domain',
    scope: {
        applies({ dataset, study, standard }) {
            if (!dataset)
                return false;
            const { origin, variables } = tellingKeys(dataset, study, standard);
            // A default key with --SEQ says no more than that --SEQ is unique.
            const isTelling = withoutStudyid(variables).length > 0 && !variables.includes(dataset.resolve('--SEQ'));
            // Findings that have --REPNUM are told apart by it.
            const isNumbered = dataset.has('--REPNUM') && isFindings(standard.describe(dataset));
            return origin === 'configuration' || (origin === 'default' && isTelling && !isNumbered);
        },
    },
    evaluate(context) {
        const { dataset, spec, study, standard, report, skip } = context;
        const { origin, variables } = tellingKeys(dataset, study, standard);
        const isConfigured = origin === 'configuration';
        const absent = variables.find((name) => !dataset.has(name) && (isConfigured || (spec.variable(name)?.core ?? 'Perm') !== 'Perm'));
        if (absent !== undefined) {
            skip(`${dataset.name} has no variable ${absent}`);
            return;
        }
        const keys = withoutStudyid(variables).filter((name) => dataset.has(name));
        // The subject is shown with every record, so the finding is filed under the first key that says more.
        const shown = keys.filter((name) => !ownerVariables(dataset).includes(name));
        const about = { variables: shown.length > 0 ? shown : keys, part: duplicatePart(spec) };
        if (isConfigured) {
            report(repeatsOnly(dataset, variables, identified(context, variables)), {
                ...about,
                message: `Records have the same ${(0,authoring/* listed */.KE)(variables)}, the key that sdtm-gate.yml gives.`,
                fix: `${TELL_APART} If the key is wrong, correct it in sdtm-gate.yml.`,
            });
        }
        else {
            report(repeatsByDefault(context), {
                ...about,
                severity: 'WARNING',
                message: `Records have the same ${(0,authoring/* listed */.KE)(keys)}, and no qualifier or timing variable tells them apart.`,
                fix: `${TELL_APART} If the dataset has another key, declare it in define.xml or sdtm-gate.yml.`,
            });
        }
    },
});
const NUMBER_THEM = 'Number the repetitions of a test at one time 1, 2, 3 in --REPNUM, or remove the duplicate.';
const repetitionUnnumbered = (0,authoring/* defineRule */.Km)({
    id: 'repnum-not-unique',
    description: 'Where a dataset has --REPNUM, it tells apart the repetitions of a test at one time.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: NUMBER_THEM,
    references: { p21: ['SD1117'], cdisc: ['CG0562'], core: ['CORE-001034'] },
    level: 'domain',
    scope: { classes: ['FINDINGS'], anyVariable: ['--REPNUM'] },
    needs: { variables: ['--TESTCD'] },
    evaluate(context) {
        const { dataset, spec, study, standard, report } = context;
        // As a rule the repetitions are numbered within each visit, which a short key is enough to show.
        const short = [...ownerVariables(dataset), 'VISITNUM', '--TESTCD'];
        const isNumbered = sharing(dataset, short, dataset.all).and(dataset.blank('--REPNUM')).isEmpty;
        if (isNumbered && sharing(dataset, [...short, '--REPNUM'], dataset.all).isEmpty)
            return;
        const keys = withoutStudyid(widened(dataset, spec)).filter((name) => name !== dataset.resolve('--DTC'));
        const days = dataset.text('--DTC').map((text) => text.slice(0, 10));
        const sameDay = keys.reduce((groups, name) => groups.refine(dataset.column(name)), dataset.groupBy([]).refine(days));
        const repeated = sameDay.duplicates(identified(context, keys));
        if (repeated.isEmpty)
            return;
        const blank = repeated.and(dataset.blank('--REPNUM'));
        const sameNumber = sameDay.refine(dataset.column('--REPNUM')).duplicates(repeated.except(blank));
        // Outside a planned time point, the time of day is enough to tell unnumbered tests apart.
        const sameTime = sameDay.refine(dataset.column('--DTC')).duplicates(repeated);
        const rows = sameNumber.or(blank.and(sameTime.or(dataset.blank('--TPT', '--TPTNUM').not())));
        if (rows.isEmpty)
            return;
        const declared = (0,authoring/* keysFor */.qm)(dataset, study, standard);
        const repeatsKey = declared.origin === 'default' ? dataset.none : dataset.groupBy(declared.variables).duplicates();
        report(rows.except(repeatsKey).except(repeatsSequence(dataset)), {
            variables: ['--REPNUM', '--TESTCD'],
            message: 'The test is repeated at the same time, and --REPNUM is blank or not unique.',
            fix: NUMBER_THEM,
        });
    },
});

;// CONCATENATED MODULE: ./rules/relations/element-sequence.ts



/** Each subject's dated records, in the order of --SEQ. */
function timelines(dataset) {
    const [starts, numbers] = [dataset.dates('--STDTC'), dataset.numbers('--SEQ')];
    const rows = dataset.filled('USUBJID').and(starts.where((date) => date !== null));
    const byStart = (a, b) => (starts.at(a)?.from ?? 0) - (starts.at(b)?.from ?? 0);
    return rowsByGroup(dataset, ['USUBJID'], rows).values.map((own) => own.sort((a, b) => (numbers.at(a) ?? 0) - (numbers.at(b) ?? 0) || byStart(a, b)));
}
/** A timeline in the order of its dates. Where they leave the order open, --SEQ decides. */
function chronological(dataset, timeline) {
    const starts = dataset.dates('--STDTC');
    const goesBack = timeline.some((row, i) => (0,authoring/* isAfter */.dS)(starts.at(row), starts.at(timeline[i + 1] ?? row)));
    return goesBack ? timeline.toSorted((a, b) => (starts.at(a)?.from ?? 0) - (starts.at(b)?.from ?? 0)) : timeline;
}
/** For each element, the subject's next one or NO_ROW. With one start unknown, a subject's order is unknown. */
function nextElements(se) {
    const unordered = se.groupBy(['USUBJID']).having(se.dates('SESTDTC').where((date) => date === null));
    const next = new Int32Array(se.recordCount).fill(authoring/* NO_ROW */.Rk);
    for (const timeline of timelines(se)) {
        chronological(se, timeline).forEach((row, i, rows) => {
            if (!unordered.has(row))
                next[row] = rows[i + 1] ?? authoring/* NO_ROW */.Rk;
        });
    }
    return next;
}
const CLOSE_THE_GAP = "Set SEENDTC to the SESTDTC of the subject's next element, or add the element that lies between.";
const elementGap = (0,authoring/* defineRule */.Km)({
    id: 'se-gap',
    description: "Each element but a subject's last ends when the next begins.",
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: CLOSE_THE_GAP,
    references: {
        cdisc: [
            { id: 'CG0207', parts: ['differs'] },
            { id: 'CG0209', parts: ['blank'] },
        ],
        core: ['CORE-000352', { id: 'CORE-000527', parts: ['blank'] }],
    },
    level: 'dataset',
    scope: { domains: ['SE'], variables: ['USUBJID', 'SESTDTC', 'SEENDTC'] },
    evaluate({ dataset, report }) {
        const next = nextElements(dataset);
        const followed = dataset.all.filter((row) => next[row] !== authoring/* NO_ROW */.Rk);
        const nextStart = (row) => dataset.dates('SESTDTC').at(next[row] ?? authoring/* NO_ROW */.Rk);
        const about = {
            variables: ['SEENDTC', 'ETCD'],
            fix: CLOSE_THE_GAP,
            expected: (row) => nextStart(row)?.text ?? null,
        };
        report(followed.filter((row) => (0,authoring/* differ */.Tx)(dataset.dates('SEENDTC').at(row), nextStart(row))), { ...about, part: 'differs', message: "SEENDTC is not the SESTDTC of the subject's next element." });
        report(followed.and(dataset.blank('SEENDTC')), {
            ...about,
            part: 'blank',
            message: "SEENDTC is blank, but this is not the subject's last element.",
        });
    },
});
const NUMBER_BY_DATE = "Number each subject's records in the order of --STDTC.";
const sequenceNotChronological = (0,authoring/* defineRule */.Km)({
    id: 'seq-not-chronological',
    description: "In SE and SM, --SEQ follows the order of each subject's start dates.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: NUMBER_BY_DATE,
    references: { cdisc: ['CG0620', 'CG0662'], core: ['CORE-000535'] },
    level: 'dataset',
    scope: { domains: ['SE', 'SM'], variables: ['USUBJID', '--SEQ', '--STDTC'] },
    evaluate({ dataset, report }) {
        const [starts, numbers] = [dataset.dates('--STDTC'), dataset.numbers('--SEQ')];
        const misplaced = timelines(dataset).flatMap((all) => {
            const timeline = all.filter((row) => numbers.at(row) !== null);
            const sorted = chronological(dataset, timeline);
            const goesBack = (a, b) => (0,authoring/* isAfter */.dS)(starts.at(a), starts.at(b));
            return timeline.filter((row, i) => row !== sorted[i] || goesBack(timeline[i - 1] ?? row, row) || goesBack(row, timeline[i + 1] ?? row));
        });
        report(authoring/* RowSet */.rp.of(dataset.recordCount, misplaced), {
            variables: ['--SEQ', '--STDTC'],
            message: "--SEQ does not follow the order of the subject's --STDTC.",
            fix: NUMBER_BY_DATE,
        });
    },
});
const TAKE_FROM_SE = 'Take the value from the element of SE in which the visit starts.';
const visitInOtherElement = (0,authoring/* defineRule */.Km)({
    id: 'sv-differs-from-se',
    description: "A visit's EPOCH and TAETORD are those of the element in which it starts.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: TAKE_FROM_SE,
    references: {
        cdisc: [
            { id: 'CG0218', variables: ['EPOCH'] },
            { id: 'CG0217', variables: ['TAETORD'] },
        ],
        core: [
            { id: 'CORE-000097', variables: ['EPOCH'] },
            { id: 'CORE-000784', variables: ['TAETORD'] },
        ],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['SV'], anyVariable: ['EPOCH', 'TAETORD'] },
    needs: { variables: ['USUBJID', 'SVSTDTC'], datasets: { SE: ['USUBJID', 'SESTDTC', 'SEENDTC'] } },
    evaluate({ dataset, domain, report }) {
        const se = domain('SE');
        const [visitStarts, starts, ends] = [dataset.dates('SVSTDTC'), se.dates('SESTDTC'), se.dates('SEENDTC')];
        const elements = rowsByGroup(se, ['USUBJID'], se.filled('USUBJID'));
        const own = dataset.join(se, ['USUBJID']).take(elements, []);
        // On the day that one element gives way to the next, or with a partial date, a visit may be in either.
        const around = (row) => own
            .at(row)
            .filter((i) => !(0,authoring/* isAfter */.dS)(starts.at(i), visitStarts.at(row)) && !(0,authoring/* isAfter */.dS)(visitStarts.at(row), ends.at(i)));
        const dated = visitStarts.where((date) => date !== null);
        for (const variable of ['EPOCH', 'TAETORD'].filter((name) => se.has(name))) {
            const possible = (row) => around(row).map((element) => se.column(variable).at(element));
            const rows = dated.and(dataset.filled(variable)).filter((row) => {
                const values = possible(row);
                const fits = values.some((value) => (0,authoring/* toText */.fE)(value) === '' || (0,authoring/* sameValue */.eE)(value, dataset.column(variable).at(row)));
                return values.length > 0 && !fits;
            });
            report(rows, {
                variables: [variable, 'SVSTDTC'],
                message: `${variable} is not that of the element of SE in which the visit starts.`,
                fix: TAKE_FROM_SE,
                expected: (row) => [...new Set(possible(row).map(authoring/* toText */.fE))].sort().join(' or '),
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/relations/elements.ts







const ELEMENT = ['ETCD', 'ELEMENT'];
const RULES = ['TESTRL', 'TEENRL', 'TEDUR'];
function unplanned(dataset) {
    return dataset.where('ETCD', (0,authoring/* equals */.aI)('UNPLAN'));
}
const elementNotInTe = (0,authoring/* defineRule */.Km)({
    id: 'element-not-in-te',
    description: 'ETCD and ELEMENT, in SE and TA, are those of an element in TE.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Use ETCD and ELEMENT as TE has them, or add the element to TE. An unplanned element has ETCD "UNPLAN".',
    references: {
        p21: [
            { id: 'SD0067', parts: CODE_UNKNOWN },
            'SD1012',
            ...incidental({ id: 'SD1027', parts: SECOND_NAME }, { id: 'SD1050', parts: SECOND_CODE }),
        ],
        cdisc: [
            { id: 'CG0414', parts: CODE_UNKNOWN },
            { id: 'CG0154', parts: NOT_ONE_TO_ONE },
        ],
        core: [
            { id: 'CORE-000173', parts: CODE_UNKNOWN },
            { id: 'CORE-000132', parts: NOT_ONE_TO_ONE },
        ],
    },
    level: 'dataset',
    scope: { domains: ['SE', 'TA'], variables: ['ETCD'] },
    needs: { datasets: { TE: ['ETCD'] } },
    evaluate(context) {
        const among = unplanned(context.dataset).not();
        reportUndefined(context, { pair: ELEMENT, design: context.domain('TE'), among });
    },
});
const elementAmbiguous = unambiguous({
    id: 'element-not-one-to-one',
    severity: 'ERROR',
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'SD1027', variables: ['ELEMENT'] },
            { id: 'SD1050', variables: ['ETCD'] },
        ],
        cdisc: ['CG0154'],
        core: ['CORE-000132'],
    },
    scope: { domains: ['SE', 'TA'] },
    pair: ELEMENT,
    design: { domain: 'TE', pair: ELEMENT },
    unless: unplanned,
});
const DEFINE_ONCE = 'Keep one record for each element, and give different elements their own ETCD and ELEMENT.';
const elementRepeated = (0,authoring/* defineRule */.Km)({
    id: 'te-element-repeated',
    description: 'TE has each ETCD and each ELEMENT once.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: DEFINE_ONCE,
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'SD1064', parts: ['code'] },
            { id: 'SD1068', parts: ['name'] },
            { id: 'SD1271', parts: ['definition'] },
        ],
        cdisc: [
            { id: 'CG0154', parts: ['pairing'] },
            { id: 'CG0325', parts: ['definition'] },
        ],
        core: [
            { id: 'CORE-000132', parts: ['pairing'] },
            { id: 'CORE-000580', parts: ['definition'] },
        ],
    },
    level: 'dataset',
    scope: { domains: ['TE'], variables: ['ETCD', 'ELEMENT'] },
    evaluate({ dataset, report }) {
        const [named, both] = [dataset.filled('ELEMENT'), dataset.filled('ETCD', 'ELEMENT')];
        const [byCode, byName] = [dataset.groupBy(['ETCD']), dataset.groupBy(['ELEMENT'])];
        // The last two parts lie within the first two. They are what other publishers' ids select.
        const parts = {
            code: repeatsGuideKey(dataset),
            name: byName.duplicates(named),
            pairing: byCode.varying(dataset.column('ELEMENT'), both).or(byName.varying(dataset.column('ETCD'), both)),
            definition: dataset.groupBy(['ELEMENT', ...RULES]).duplicates(named),
        };
        const message = 'Another record of TE has the same ETCD or the same ELEMENT.';
        for (const [part, rows] of Object.entries(parts)) {
            report(rows, { variables: ['ETCD', 'ELEMENT'], message, fix: DEFINE_ONCE, part });
        }
    },
});
const elementsAlike = recordRule({
    id: 'te-elements-alike',
    description: 'Different elements start or end by different rules.',
    category: 'CONSISTENCY',
    // The rules of blinded treatments may well read alike.
    severity: 'NOTICE',
    references: { p21: ['SD1271'] },
    scope: { ...CLINICAL, domains: ['TE'] },
    variables: ['ETCD', ...RULES],
    message: 'Another element has the same TESTRL, TEENRL and TEDUR.',
    fix: 'Merge the elements, or say in their rules what sets them apart.',
    faulty(te) {
        const alike = te.groupBy(RULES);
        return alike.varying(te.column('ELEMENT'), alike.varying(te.column('ETCD'), te.filled('TESTRL', 'ETCD', 'ELEMENT')));
    },
});
const elementWithoutEnd = recordRule({
    id: 'te-element-without-end',
    description: 'Each element has an end rule or a planned duration.',
    category: 'PRESENCE',
    severity: 'ERROR',
    references: { p21: ['SD0089'], cdisc: ['CG0328', 'CG0329'], core: ['CORE-000027'] },
    scope: { domains: ['TE'] },
    variables: ['TEENRL', 'TEDUR', 'ETCD'],
    needs: { variables: [] },
    message: 'Both TEENRL and TEDUR are blank.',
    fix: 'Give the rule that ends the element in TEENRL, or its planned duration in TEDUR.',
    faulty: (te) => te.blank('TEENRL', 'TEDUR'),
});
const elementInNoArm = foundIn({
    id: 'te-element-in-no-arm',
    description: 'Each element of TE is part of an arm in TA.',
    severity: 'WARNING',
    references: { p21: ['SD1378'] },
    scope: { domains: ['TE'] },
    variable: 'ETCD',
    domain: 'TA',
    fix: 'Add the element to the arms that have it, or remove it from TE.',
});
const elementUnused = foundIn({
    id: 'te-element-unused',
    description: 'Some subject has passed through each element of TE.',
    severity: 'NOTICE',
    references: { p21: ['SD1379'] },
    scope: { domains: ['TE'] },
    variable: 'ETCD',
    domain: 'SE',
    fix: "Check ETCD in SE. If no subject has reached the element, say so in the reviewer's guide.",
});
const unplannedElementNamed = recordRule({
    id: 'se-unplanned-with-element',
    description: 'An unplanned element has no ELEMENT.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1010'], cdisc: ['CG0152'], core: ['CORE-000009'] },
    scope: { domains: ['SE'] },
    variables: ['ELEMENT', 'ETCD'],
    message: 'ELEMENT is filled, but ETCD is "UNPLAN".',
    fix: 'Clear ELEMENT, and describe what happened in SEUPDES.',
    faulty: (se) => unplanned(se).and(se.filled('ELEMENT')),
});
const unplannedElementOrdered = recordRule({
    id: 'se-unplanned-with-order',
    description: 'An unplanned element has no TAETORD.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1013'], cdisc: ['CG0206'], core: ['CORE-000020'] },
    scope: { domains: ['SE'] },
    variables: ['TAETORD', 'ETCD'],
    message: 'TAETORD is filled, but ETCD is "UNPLAN".',
    fix: 'Clear TAETORD: an unplanned element has no place in an arm.',
    faulty: (se) => unplanned(se).and(se.filled('TAETORD')),
});
const unplannedElementUndescribed = recordRule({
    id: 'se-unplanned-without-description',
    description: 'An unplanned element is described in SEUPDES.',
    category: 'PRESENCE',
    severity: 'WARNING',
    references: { p21: ['SD0092', 'SD1266'], cdisc: ['CG0210'], core: ['CORE-000256'] },
    scope: { domains: ['SE'] },
    variables: ['SEUPDES', 'ETCD'],
    message: 'SEUPDES is blank, but ETCD is "UNPLAN".',
    fix: 'Describe what happened to the subject in SEUPDES.',
    faulty: (se) => unplanned(se).and(se.blank('SEUPDES')),
});
const plannedElementDescribed = recordRule({
    id: 'se-planned-with-description',
    description: 'Only an unplanned element has SEUPDES.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { cdisc: ['CG0211'], core: ['CORE-000095'] },
    scope: { domains: ['SE'] },
    variables: ['SEUPDES', 'ETCD'],
    message: 'SEUPDES is filled, but ETCD is not "UNPLAN".',
    fix: 'Clear SEUPDES, or set ETCD to "UNPLAN" if the element was not planned.',
    faulty: (se) => se.filled('SEUPDES', 'ETCD').except(unplanned(se)),
});

;// CONCATENATED MODULE: ./src/data/related-records.ts


/** Visits what RELREC relates between two datasets, whether record by record or dataset to dataset. */
function forEachRelation(study, here, there, visit) {
    const relrec = study.domain('RELREC');
    if (!relrec)
        return;
    betweenRecords(study, relrec, here, there, visit);
    for (const [hereKey, thereKey] of keysBetween(study, relrec, here, there)) {
        const rows = here.filled('USUBJID', hereKey);
        const matches = here.join(there, ['USUBJID', [hereKey, thereKey]]);
        const partners = rowsByGroup(there, ['USUBJID', thereKey]);
        const groups = rowsByGroup(here, ['USUBJID', hereKey], rows.and(matches.matched));
        for (const members of groups.values) {
            const [first] = members;
            if (first !== undefined)
                visit({ here: members, there: partners.at(matches.rows.at(first)) });
        }
    }
}
/** The datasets that RELREC names, a split domain's parts together unless it names a part. */
function relatedDatasets(study) {
    const names = study.domain('RELREC')?.text('RDOMAIN').values ?? [];
    return names.flatMap((name) => parentNamed(study, name) ?? []);
}
/** SDTMIG 8.2: the records of a subject that share a RELID are related. */
function betweenRecords(study, relrec, here, there, visit) {
    const linksTo = (dataset) => parentLinks(study, relrec).filter(({ parent, variable }) => parent === dataset && variable !== null);
    if (linksTo(here).length === 0 || linksTo(there).length === 0)
        return;
    const relationships = relrec.groupBy(['USUBJID', 'APID', 'POOLID', 'RELID']);
    const named = relrec.filled('RELID');
    const membersIn = (dataset) => {
        const members = new Array(relationships.count);
        for (const link of linksTo(dataset)) {
            const siblings = rowsByGroup(dataset, link.parentKeys);
            link.forEach((row, parentRow) => {
                if (!named.has(row))
                    return;
                const rows = (members[relationships.codes[row] ?? 0] ??= []);
                for (const sibling of siblings.at(parentRow))
                    rows.push(sibling);
            });
        }
        return members;
    };
    const partners = membersIn(there);
    membersIn(here).forEach((rows, relationship) => {
        const others = partners[relationship];
        if (rows && others)
            visit({ here: rows, there: others });
    });
}
/** SDTMIG 8.3: records without IDVARVAL relate two datasets by equal values of the variables that they name. */
function keysBetween(study, relrec, here, there) {
    const general = relrec.blank('IDVARVAL').and(relrec.filled('RELID'));
    const keysOf = (dataset, rows) => {
        const own = rows.filter((row) => parentNamed(study, relrec.text('RDOMAIN').at(row)) === dataset);
        return [...new Set(own.map((row) => relrec.text('IDVAR').at(row)))].filter((name) => hasVariable(dataset, name));
    };
    if (general.isEmpty)
        return [];
    const pairs = new Map();
    for (const rows of rowsByGroup(relrec, ['RELID'], general).values) {
        for (const hereKey of keysOf(here, rows)) {
            for (const thereKey of keysOf(there, rows))
                pairs.set(`${hereKey} ${thereKey}`, [hereKey, thereKey]);
        }
    }
    return [...pairs.values()];
}

;// CONCATENATED MODULE: ./rules/relations/findings-about.ts



/** Those of the variables that the dataset has, in upper case: a dictionary's letter case is not the form's. */
function spellings(dataset, names) {
    return names.filter((name) => dataset.has(name)).map((name) => dataset.text(name).map((text) => text.toUpperCase()));
}
/** The records that RELREC relates to events or interventions, and that are about none of them. */
function aboutOtherThings({ study, standard }, fa) {
    // Findings about the symptoms of an event have the symptom in FAOBJ, and the event as their category.
    const objects = spellings(fa, ['FAOBJ', 'FACAT', 'FASCAT']);
    const unlike = new Map();
    const agrees = new Uint8Array(fa.recordCount);
    for (const parent of relatedDatasets(study)) {
        const kind = standard.describe(parent).class;
        if (kind !== 'EVENTS' && kind !== 'INTERVENTIONS')
            continue;
        const topic = kind === 'EVENTS' ? '--TERM' : '--TRT';
        const terms = spellings(parent, [topic, '--DECOD', '--MODIFY']);
        const describe = (row) => {
            const coded = parent.text('--DECOD').at(row);
            return { term: coded || parent.text(topic).at(row), isUncodedTreatment: kind === 'INTERVENTIONS' && !coded };
        };
        forEachRelation(study, fa, parent, ({ here, there }) => {
            const names = new Set();
            for (const row of there)
                for (const term of terms)
                    names.add(term.at(row));
            names.delete('');
            const [first] = there;
            if (first === undefined || names.size === 0)
                return;
            for (const row of here) {
                if (objects.some((object) => names.has(object.at(row))))
                    agrees[row] = 1;
                else if (!unlike.has(row))
                    unlike.set(row, describe(first));
            }
        });
    }
    return new Map([...unlike].filter(([row]) => agrees[row] === 0));
}
const NAME_THE_PARENT = "Set FAOBJ to the parent's coded term or, where it has none, its reported term; or correct RELREC.";
function reportOtherObjects(context, fa) {
    const parents = aboutOtherThings(context, fa);
    const rows = fa.filled('FAOBJ').and(authoring/* RowSet */.rp.of(fa.recordCount, parents.keys()));
    const uncoded = rows.filter((row) => parents.get(row)?.isUncodedTreatment === true);
    const about = {
        variables: ['FAOBJ'],
        message: 'FAOBJ is not the term of the event or intervention that RELREC relates the record to.',
        fix: NAME_THE_PARENT,
        expected: (row) => parents.get(row)?.term ?? null,
    };
    context.report({ dataset: fa, rows: uncoded }, { ...about, part: 'uncoded treatment' });
    context.report({ dataset: fa, rows: rows.except(uncoded) }, about);
}
const objectUnlikeParent = (0,authoring/* defineRule */.Km)({
    id: 'fa-object-differs-from-parent',
    description: 'FAOBJ is the term of the event or intervention that RELREC relates the record to.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: NAME_THE_PARENT,
    references: {
        cdisc: ['CG0174', { id: 'CG0602', parts: ['uncoded treatment'] }],
        core: ['CORE-000744', { id: 'CORE-000757', parts: ['uncoded treatment'] }],
    },
    level: 'domain',
    scope: {
        ...CLINICAL,
        domains: ['FA'],
        variables: ['FAOBJ'],
        applies: ({ study }) => study.isPartial || study.domain('RELREC') !== undefined || study.isUnreadable('RELREC'),
    },
    needs: { datasets: { RELREC: ['RDOMAIN', 'IDVAR', 'IDVARVAL', 'RELID'] } },
    evaluate(context) {
        // RELREC names either the domain or one of its split parts.
        for (const fa of relatedDatasets(context.study))
            if (fa.domain === 'FA')
                reportOtherObjects(context, fa);
    },
});

;// CONCATENATED MODULE: ./rules/relations/links.ts




/** RELREC may pair a link variable with any variable of another dataset. */
function isInRelrec(study, variable) {
    return study.domain('RELREC')?.where('IDVAR', (0,authoring/* equals */.aI)(variable)).isEmpty === false;
}
const LINK_OR_DROP = 'Add the same link to the related domain, name both variables in RELREC, or drop the variable.';
const linkWithoutPartner = (0,authoring/* defineRule */.Km)({
    id: 'link-without-partner',
    description: '--LNKID and --LNKGRP have a counterpart in another domain.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: LINK_OR_DROP,
    references: {
        cdisc: [
            { id: 'CG0024', variables: ['--LNKID'] },
            { id: 'CG0022', variables: ['--LNKGRP'] },
        ],
        core: [
            { id: 'CORE-000571', variables: ['--LNKID'] },
            { id: 'CORE-000358', variables: ['--LNKGRP'] },
        ],
    },
    level: 'domain',
    scope: { anyVariable: ['--LNKID', '--LNKGRP'] },
    needs: { wholeStudy: true },
    evaluate({ dataset, study, report, skip }) {
        for (const link of ['--LNKID', '--LNKGRP']) {
            const hasPartner = study.domains.some((other) => other !== dataset && other.has(link));
            if (hasPartner || dataset.filled(link).isEmpty || isInRelrec(study, dataset.resolve(link)))
                continue;
            if (study.problems.some(({ kind }) => kind === 'unreadable'))
                skip('a dataset could not be read');
            else if (study.domain('RELREC')?.has('IDVAR') === false)
                skip('RELREC has no variable IDVAR');
            else
                report(dataset, {
                    variables: [link],
                    message: `${link} is filled, but no other domain has a ${link.slice(2)} variable and RELREC does not name it.`,
                    fix: LINK_OR_DROP,
                });
        }
    },
});
/** A rule that a link of one tumour domain is found, for the same subject, in the domain that it rests on. */
function tumourLink(from, to, link, metadata) {
    const [variable, there] = [from + link, to + link];
    const linksThere = (study, dataset) => dataset?.domain === from && study.domain(to)?.has(there) !== false;
    return foundIn({
        ...metadata,
        // The link may lead to another domain, such as PR.
        severity: 'WARNING',
        scope: { ...CLINICAL, applies: ({ study, dataset }) => linksThere(study, dataset) },
        variable,
        domain: to,
        there,
        per: ['USUBJID'],
        unless: (dataset, { study }) => ofUnknownSubjects(dataset, study),
    });
}
const resultWithoutTumour = tumourLink('TR', 'TU', 'LNKID', {
    id: 'tr-link-not-in-tu',
    references: { p21: ['SD1336'] },
});
const responseWithoutResult = tumourLink('RS', 'TR', 'LNKID', {
    id: 'rs-link-not-in-tr',
    references: { p21: ['SD1337'] },
});
const responseWithoutResults = tumourLink('RS', 'TR', 'LNKGRP', {
    id: 'rs-link-group-not-in-tr',
    references: { p21: ['SD1338'] },
});

;// CONCATENATED MODULE: ./rules/relations/parents.ts




const CHILDREN = { domains: ['CO', 'RELREC', 'SUPP--'], anyVariable: ['RDOMAIN'] };
/** The records of a SUPP-- whose RDOMAIN is not the domain that the dataset is named for. */
function misfiled(dataset) {
    const { qualifies } = dataset;
    return qualifies ? dataset.text('RDOMAIN').where((name) => name !== '' && name !== qualifies) : dataset.none;
}
function namingNothing({ dataset, study }) {
    return dataset.text('RDOMAIN').where((name) => name !== '' && !parentNamed(study, name));
}
const USE_OWN_DOMAIN = 'Set RDOMAIN to the domain that the dataset qualifies, or move the record to its own SUPP--.';
const qualifierMisfiled = (0,authoring/* defineRule */.Km)({
    id: 'supp-rdomain-differs-from-name',
    description: 'RDOMAIN in a SUPP-- is the domain that the dataset is named for.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: USE_OWN_DOMAIN,
    references: {
        p21: ['SD0072'],
        cdisc: ['CG0334', ...['CG0369', 'CG0373'].map((id) => ({ id, parts: ['absent'] }))],
        core: ['CORE-000538', ...['CORE-000457', 'CORE-000502'].map((id) => ({ id, parts: ['absent'] }))],
    },
    level: 'dataset',
    scope: { domains: ['SUPP--'], exceptDomains: ['SUPPQUAL'], variables: ['RDOMAIN'] },
    evaluate(context) {
        const { dataset, report } = context;
        const [rows, absent] = [misfiled(dataset), namingNothing(context)];
        const about = {
            variables: ['RDOMAIN'],
            message: `RDOMAIN is not the domain that ${dataset.name} is named for.`,
            fix: USE_OWN_DOMAIN,
            expected: dataset.qualifies ?? undefined,
        };
        report(rows.and(absent), { ...about, part: 'absent' });
        report(rows.except(absent), { ...about, part: 'present' });
    },
});
const SUBMIT_THE_PARENT = 'Correct RDOMAIN, add the dataset that it names, or remove the record.';
const parentDomainAbsent = (0,authoring/* defineRule */.Km)({
    id: 'rdomain-not-in-study',
    description: 'RDOMAIN names a dataset of the study.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: SUBMIT_THE_PARENT,
    references: {
        fda: [{ id: 'FDAB068', domains: ['RELREC'] }],
        p21: ['SD0072', 'SD0072A'],
        cdisc: ['CG0369', { id: 'CG0373', domains: ['SUPP--'] }, { id: 'CG0374', domains: ['RELREC'] }],
        core: ['CORE-000502', { id: 'CORE-000457', domains: ['SUPP--'] }, { id: 'CORE-000384', domains: ['RELREC'] }],
    },
    level: 'dataset',
    scope: CHILDREN,
    evaluate(context) {
        const { dataset, study, report, skip } = context;
        const absent = namingNothing(context).except(misfiled(dataset));
        if (absent.isEmpty)
            return;
        const reasonToSkip = (name) => {
            if (study.isPartial)
                return 'only part of the study was given';
            // A study without DM is rejected for that.
            if (name === 'DM')
                return 'the study has no DM';
            return study.isUnreadable(name) ? `${name} could not be read` : null;
        };
        const rdomain = dataset.text('RDOMAIN');
        for (const reason of new Set(rdomain.valuesIn(absent).map(reasonToSkip)))
            if (reason !== null)
                skip(reason);
        report(absent.and(rdomain.where((name) => reasonToSkip(name) === null)), {
            variables: ['RDOMAIN'],
            message: 'The study has no dataset for RDOMAIN.',
            fix: SUBMIT_THE_PARENT,
        });
    },
});
/** Says so where a parent that the records name is not at hand, and they therefore go unchecked. */
function skipWithoutParent(context) {
    if (namingNothing(context).isEmpty)
        return;
    context.skip(`a dataset that RDOMAIN names ${context.study.isPartial ? 'was not given' : 'is absent or unreadable'}`);
}
const NAME_A_VARIABLE = 'Set IDVAR to a variable of the parent dataset, such as its sequence number.';
const idvarNotInParent = (0,authoring/* defineRule */.Km)({
    id: 'idvar-not-in-parent',
    description: 'IDVAR names a variable of the dataset in RDOMAIN.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: NAME_A_VARIABLE,
    references: {
        fda: [{ id: 'FDAB068', domains: ['RELREC'] }],
        p21: ['SD0075'],
        cdisc: ['CG0370'],
        core: [
            { id: 'CORE-000712', domains: ['SUPP--'] },
            { id: 'CORE-000916', domains: ['RELREC'] },
            { id: 'CORE-000953', domains: ['CO'] },
        ],
    },
    level: 'dataset',
    scope: { ...CHILDREN, variables: ['IDVAR'] },
    evaluate(context) {
        const { dataset, study, standard, report, skip } = context;
        const [rdomain, idvar] = [dataset.text('RDOMAIN'), dataset.text('IDVAR')];
        const isUnknown = (domain, name) => {
            const parent = parentNamed(study, domain);
            if (!parent || hasVariable(parent, name) || study.isUnreadable(domain))
                return false;
            const variable = standard.describe(parent).variable(name);
            const isOwed = variable?.name === name && variable.core !== 'Perm';
            if (isOwed)
                skip(`${parent.name} has no variable ${name}`);
            return !isOwed;
        };
        const ways = dataset.groupBy(['RDOMAIN', 'IDVAR']);
        const rows = dataset.filled('IDVAR').except(misfiled(dataset));
        const unknown = ways.having(ways.firsts(rows).filter((row) => isUnknown(rdomain.at(row), idvar.at(row))));
        skipWithoutParent(context);
        report(unknown, {
            variables: ['IDVAR', 'RDOMAIN'],
            message: 'IDVAR is not a variable of the dataset in RDOMAIN.',
            fix: NAME_A_VARIABLE,
            expected(row) {
                const names = parentNamed(study, rdomain.at(row))?.variables.map(({ name }) => name) ?? [];
                return (0,nearest/* nearest */.p)(idvar.at(row), names) ?? null;
            },
        });
    },
});
/** A link's records without a parent, unless the parent dataset has a fault that could explain them all. */
function orphansOf(link, { dataset, study, standard, skip }) {
    const { parent, owner, parentKeys } = link;
    const orphans = link.orphans.except(misfiled(dataset));
    if (orphans.isEmpty)
        return orphans;
    const spec = standard.describe(parent);
    const absent = parentKeys.find((name) => !parent.has(name) && (spec.variable(name)?.core ?? 'Perm') !== 'Perm');
    const required = parentKeys.filter((name) => spec.variable(name)?.core === 'Req');
    const ownerless = owner === null ? parent.none : parent.blank(...authoring/* SUBJECT_VARIABLES */.Fs);
    const unidentified = ownerless.or(parent.filled(...required).not());
    const sought = dataset.groupBy([...(owner === null ? [] : [owner]), 'IDVARVAL']).firsts(orphans);
    if (absent !== undefined)
        skip(`${parent.name} has no variable ${absent}`);
    else if (study.isUnreadable(parent.domain))
        skip(`part of ${parent.domain} could not be read`);
    else if (study.isPartial && !study.dataset(parent.domain))
        skip(`only parts of ${parent.domain} were given`);
    else if (sought.count <= unidentified.count) {
        const blank = parentKeys.filter((name) => !parent.blank(name).and(unidentified).isEmpty);
        skip(`${parent.name} has records with a blank ${(0,authoring/* listed */.KE)(blank, 'or')}`);
    }
    else
        return orphans;
    return dataset.none;
}
const POINT_TO_A_RECORD = 'Correct IDVARVAL or the subject, or remove the record. Rebuild it whenever the parent is renumbered.';
const parentRecordAbsent = (0,authoring/* defineRule */.Km)({
    id: 'parent-record-missing',
    description: 'Each record of SUPP--, CO and RELREC that points to a parent record finds one.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: POINT_TO_A_RECORD,
    references: {
        fda: [{ id: 'FDAB068', domains: ['RELREC'] }],
        p21: ['SD0077', 'SD1482'],
        cdisc: ['CG0371'],
        core: ['CORE-000206'],
    },
    level: 'dataset',
    scope: CHILDREN,
    evaluate(context) {
        const { dataset, study, report } = context;
        // Without IDVAR a comment is about its domain in general, and the subject need have no record there.
        const links = parentLinks(study, dataset).filter(({ variable }) => variable !== null || dataset.qualifies !== null);
        const orphans = links.reduce((rows, link) => rows.or(orphansOf(link, context)), dataset.none);
        skipWithoutParent(context);
        report(orphans.except(ofUnknownSubjects(dataset, study)), {
            variables: ['IDVARVAL', 'IDVAR', 'RDOMAIN'],
            message: 'The dataset in RDOMAIN has no record of this subject with this value of IDVAR.',
            fix: POINT_TO_A_RECORD,
        });
    },
});

;// CONCATENATED MODULE: ./rules/relations/pharmacokinetics.ts




/** For each reference time point among the rows, the analytes that have it. */
function analytesByProfile(dataset, analyte, rows) {
    const [references, names] = [dataset.text('--RFTDTC'), dataset.text(analyte)];
    const analytes = new Map();
    for (const row of rows) {
        const [reference, name] = [references.at(row), names.at(row)];
        if (reference !== '' && name !== '')
            (0,remember/* remember */.k)(analytes, reference, () => new Set()).add(name);
    }
    return analytes;
}
/** The parameters that RELREC derives from concentrations of another analyte, at the same reference time point. */
function fromOtherAnalyte(study, pp, pc) {
    const rows = [];
    forEachRelation(study, pp, pc, ({ here, there }) => {
        const [measured, derived] = [analytesByProfile(pc, 'PCTEST', there), analytesByProfile(pp, 'PPCAT', here)];
        // One relationship may span several analytes, if it does so on both sides.
        const hasStray = new Map([...measured].map(([time, names]) => [time, [...names].some((name) => !derived.get(time)?.has(name))]));
        for (const row of here) {
            const time = pp.text('PPRFTDTC').at(row);
            if (hasStray.get(time) || measured.get(time)?.has(pp.text('PPCAT').at(row)) === false)
                rows.push(row);
        }
    });
    return authoring/* RowSet */.rp.of(pp.recordCount, rows).and(pp.filled('PPCAT'));
}
const SAME_NAME = 'Spell the analyte in PPCAT exactly as in PCTEST.';
const analyteUnlikePc = (0,authoring/* defineRule */.Km)({
    id: 'pp-analyte-not-in-pc',
    description: 'PPCAT names an analyte as PCTEST does.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: SAME_NAME,
    references: { fda: ['FDAB069'], core: [{ id: 'CORE-000901', parts: ['related'] }] },
    level: 'domain',
    scope: { domains: ['PP'], anyVariable: ['PPCAT'] },
    needs: { datasets: { PC: ['PCTEST'] } },
    evaluate(context) {
        const { dataset, study, domain, report } = context;
        const pc = domain('PC');
        const related = fromOtherAnalyte(study, dataset, pc);
        report(related, {
            variables: ['PPCAT', 'PPRFTDTC'],
            message: 'PPCAT is not the PCTEST of the concentrations that RELREC relates the parameter to.',
            fix: `${SAME_NAME} If it is another analyte, correct RELREC.`,
            part: 'related',
        });
        report(notFoundIn(context, pc, [['PPCAT', 'PCTEST']], dataset.filled('PPCAT').except(related)), {
            variables: ['PPCAT'],
            message: 'PPCAT is not found in PC.PCTEST.',
            fix: SAME_NAME,
            expected: nearestIn(dataset, 'PPCAT', pc, 'PCTEST'),
        });
    },
});
const specimenNotInPc = foundIn({
    id: 'pp-specimen-not-in-pc',
    description: 'PPSPEC names a specimen type as PCSPEC does.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    references: { fda: ['FDAB071'] },
    scope: { domains: ['PP'] },
    variable: 'PPSPEC',
    domain: 'PC',
    there: 'PCSPEC',
    suggests: true,
    fix: 'Use the same term for the specimen type in PPSPEC and PCSPEC.',
});

;// CONCATENATED MODULE: ./rules/relations/pointers.ts



/** The records about a domain that has one record for each person, and so needs no IDVAR. */
function aboutDemographics(dataset) {
    const isDemographics = (0,authoring/* oneOf */.yL)(['DM', 'APDM']);
    return isDemographics(dataset.qualifies) ? dataset.all : dataset.where('RDOMAIN', isDemographics);
}
const NAME_THE_RECORD = "Name the parent record in IDVAR and IDVARVAL, usually by the parent's sequence number.";
const idvarBlank = (0,authoring/* defineRule */.Km)({
    id: 'idvar-blank',
    description: 'A qualifier or comment on a record outside DM names the identifying variable in IDVAR.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: NAME_THE_RECORD,
    references: {
        p21: [{ id: 'SD1072', domains: ['SUPP--'], parts: ['value', 'no value'] }],
        cdisc: [
            { id: 'CG0203', domains: ['SUPP--'], parts: ['value', 'no value'] },
            { id: 'CG0163', domains: ['CO'], parts: ['value', 'no value'] },
            { id: 'CG0465', parts: ['value', 'value alone'] },
        ],
        core: [
            { id: 'CORE-000134', domains: ['SUPP--'], parts: ['value', 'no value'] },
            { id: 'CORE-000158', domains: ['CO'], parts: ['value', 'no value'] },
            { id: 'CORE-000218', parts: ['value', 'value alone'] },
        ],
    },
    level: 'dataset',
    scope: { domains: ['CO', 'SUPP--'], anyVariable: ['RDOMAIN', 'IDVARVAL'] },
    needs: { variables: ['IDVAR'] },
    evaluate({ dataset, report }) {
        const [blank, valued] = [dataset.blank('IDVAR'), dataset.filled('IDVARVAL')];
        const aboutRecords = dataset.filled('RDOMAIN').except(aboutDemographics(dataset));
        const about = { variables: ['IDVAR', 'IDVARVAL', 'RDOMAIN'], fix: NAME_THE_RECORD };
        const message = 'IDVAR is blank, but IDVARVAL is filled.';
        report(blank.and(valued).and(aboutRecords), { ...about, message, part: 'value' });
        report(blank.and(valued).except(aboutRecords), { ...about, message, part: 'value alone' });
        report(blank.except(valued).and(aboutRecords), {
            ...about,
            message: "IDVAR is blank, so the record applies to all of the subject's records in RDOMAIN.",
            part: 'no value',
            // The guide lets a comment be about a domain as a whole.
            severity: dataset.domain === 'CO' ? 'NOTICE' : 'WARNING',
        });
    },
});
const idvarvalBlank = recordRule({
    id: 'idvarval-blank',
    description: 'A record that points to parent records by IDVAR gives the value in IDVARVAL.',
    category: 'PRESENCE',
    severity: 'ERROR',
    references: { cdisc: [{ id: 'CG0204', domains: ['SUPP--'] }], core: [{ id: 'CORE-000135', domains: ['SUPP--'] }] },
    scope: { domains: ['CO', 'RELREC', 'SUPP--'], anyVariable: ['IDVAR'] },
    variables: ['IDVARVAL', 'IDVAR'],
    message: 'IDVARVAL is blank, but IDVAR is filled.',
    fix: "Put the parent record's value of IDVAR in IDVARVAL.",
    faulty(dataset) {
        const rows = dataset.filled('IDVAR').and(dataset.blank('IDVARVAL'));
        if (dataset.domain !== 'RELREC')
            return rows;
        // In RELREC, a record that names nobody or has a RELTYPE relates whole datasets.
        return rows.and(dataset.blank('RELTYPE')).except(dataset.blank('USUBJID', 'APID', 'POOLID'));
    },
});
const demographicsWithIdvar = recordRule({
    id: 'suppdm-with-idvar',
    description: 'A qualifier of DM has no IDVAR or IDVARVAL.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1051'] },
    scope: { domains: ['SUPPDM', 'SQAPDM', 'SUPPAPDM', 'SUPPQUAL'] },
    variables: ['IDVAR', 'IDVARVAL', 'RDOMAIN'],
    message: 'IDVAR and IDVARVAL are filled on a qualifier of DM.',
    fix: 'Clear IDVAR and IDVARVAL: the subject alone identifies a record of DM.',
    faulty: (dataset) => aboutDemographics(dataset).and(dataset.filled('IDVAR', 'IDVARVAL')),
});
const NAME_THE_DOMAIN = "Put the parent's domain in RDOMAIN or, for a general comment, clear IDVAR and IDVARVAL.";
const commentWithoutDomain = (0,authoring/* defineRule */.Km)({
    id: 'co-rdomain-blank',
    description: "A comment that points to a parent record names the parent's domain.",
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: NAME_THE_DOMAIN,
    references: {
        p21: [
            { id: 'SD1065', parts: ['IDVAR'] },
            { id: 'SD1465', parts: ['IDVARVAL'] },
        ],
        cdisc: [
            { id: 'CG0164', parts: ['IDVAR'] },
            { id: 'CG0166', parts: ['IDVARVAL'] },
        ],
        core: [
            { id: 'CORE-000090', parts: ['IDVAR'] },
            { id: 'CORE-000017', parts: ['IDVARVAL'] },
        ],
    },
    level: 'dataset',
    scope: { domains: ['CO'], anyVariable: ['IDVAR', 'IDVARVAL'] },
    needs: { variables: ['RDOMAIN'] },
    evaluate({ dataset, report }) {
        for (const part of ['IDVAR', 'IDVARVAL']) {
            report(dataset.blank('RDOMAIN').and(dataset.filled(part)), {
                variables: ['RDOMAIN', 'IDVAR', 'IDVARVAL'],
                message: 'RDOMAIN is blank, but the comment points to a parent record.',
                fix: NAME_THE_DOMAIN,
                part,
            });
        }
    },
});
const COMMENT_TIMING = [
    'VISITNUM',
    'VISIT',
    'VISITDY',
    'TAETORD',
    'CODY',
    'COTPT',
    'COTPTNUM',
    'COELTM',
    'COTPTREF',
    'CORFTDTC',
];
const CLEAR_THE_TIMING = 'Clear the timing variables: a comment on a record takes its timing from that record.';
const childCommentTimed = (0,authoring/* defineRule */.Km)({
    id: 'co-timing-with-parent',
    description: 'A comment on a parent record has no timing of its own.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CLEAR_THE_TIMING,
    references: {
        p21: [{ id: 'SD1008', variables: ['CODTC'] }, 'SD1119'],
        cdisc: [{ id: 'CG0168', variables: ['CODTC'] }],
        core: [{ id: 'CORE-000187', variables: ['CODTC'] }],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['CO'], anyVariable: ['IDVAR'] },
    evaluate({ dataset, report }) {
        let children = dataset.filled('IDVAR');
        for (const variable of ['CODTC', ...COMMENT_TIMING]) {
            report(children.and(dataset.filled(variable)), {
                variables: [variable, 'IDVAR'],
                message: `${variable} is filled, but the comment points to a parent record.`,
                fix: CLEAR_THE_TIMING,
            });
            children = children.and(dataset.blank(variable));
        }
    },
});

;// CONCATENATED MODULE: ./rules/relations/qualifiers.ts






const KEEP_ONE = 'Keep one record for each QNAM of a parent. Several values take several names, such as RACE1 and RACE2.';
const qualifierRepeated = (0,authoring/* defineRule */.Km)({
    id: 'supp-qualifier-repeated',
    description: 'A parent record has each supplemental qualifier at most once.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: KEEP_ONE,
    references: {
        p21: [{ id: 'SD1483', parts: ['associated persons'] }, 'SD0086'],
        cdisc: ['CG0411'],
        core: ['CORE-000203'],
    },
    level: 'domain',
    scope: { domains: ['SUPP--'], variables: ['QNAM'] },
    needs: { variables: ['IDVAR', 'IDVARVAL'] },
    evaluate({ dataset, report }) {
        report(repeatsGuideKey(dataset), {
            variables: ['QNAM', 'IDVAR', 'IDVARVAL'],
            message: 'The same parent has more than one record with this QNAM.',
            fix: KEEP_ONE,
            part: dataset.has('APID') ? 'associated persons' : undefined,
        });
    },
});
const qualifierAmbiguous = unambiguous({
    id: 'supp-qualifier-not-one-to-one',
    severity: 'WARNING',
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'SD0046', variables: ['QLABEL'] },
            { id: 'SD1130', variables: ['QNAM'] },
        ],
        core: ['CORE-000302'],
    },
    scope: { domains: ['SUPP--'] },
    pair: ['QNAM', 'QLABEL'],
    // The pieces of a long value share a label, and are numbered after or in place of the name's eighth character.
    stem: (qnam) => qnam.slice(0, 7).replace(/\d+$/, ''),
});
const MEDDRA_CODING = /^..(LLT|LLTCD|DECOD|PTCD|HLT|HLTCD|HLGT|HLGTCD|BODSYS|BDSYCD|SOC|SOCCD)$/;
const MOVE_TO_PARENT = 'Move the values to that variable of the parent dataset, or give the qualifier another name.';
const qualifierIsStandard = (0,authoring/* defineRule */.Km)({
    id: 'supp-qualifier-is-standard-variable',
    description: 'No supplemental qualifier has the name of a variable that its parent has or may have.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: MOVE_TO_PARENT,
    references: { p21: [{ id: 'SD2006', parts: ['MedDRA'] }], cdisc: ['CG0314'], core: ['CORE-000783'] },
    level: 'dataset',
    scope: { domains: ['SUPP--'], variables: ['RDOMAIN', 'QNAM'] },
    evaluate({ dataset, study, standard, report, skip }) {
        const [rdomain, qnam] = [dataset.text('RDOMAIN'), dataset.text('QNAM')];
        const isStandard = (row) => {
            const [parent, name] = [parentNamed(study, rdomain.at(row)), qnam.at(row)];
            if (!parent)
                skip('the dataset that it qualifies is not at hand');
            const variable = parent && standard.describe(parent).variable(name);
            // What the model keeps out of a domain, such as AEOCCUR, has no place but SUPP--.
            return variable?.name === name && (variable.origin === 'guide' || !isBarred(variable.restriction, standard.name));
        };
        const qualifiers = dataset.groupBy(['RDOMAIN', 'QNAM']);
        const rows = qualifiers.having(qualifiers.firsts(dataset.filled('RDOMAIN', 'QNAM')).filter(isStandard));
        const coding = dataset.where('QNAM', (0,authoring/* matches */.cK)(MEDDRA_CODING));
        const about = {
            variables: ['QNAM', 'RDOMAIN'],
            message: "QNAM is the name of a standard variable of the parent's domain.",
            fix: MOVE_TO_PARENT,
        };
        report(rows.and(coding), { ...about, part: 'MedDRA' });
        report(rows.except(coding), about);
    },
});
function isBarred(restriction, standard) {
    return (restriction !== null &&
        (standard === 'sendig' ? !restriction.includes('human') : !restriction.includes('nonclinical')));
}
const QUALIFIABLE = ['INTERVENTIONS', 'EVENTS', 'FINDINGS', 'FINDINGS ABOUT', null];
const KEEP_ELSEWHERE = "Move the values to a domain that can have qualifiers, or explain them in the reviewer's guide.";
const unqualifiableParent = (0,authoring/* defineRule */.Km)({
    id: 'supp-parent-not-allowed',
    description: 'Supplemental qualifiers belong to DM, SV or a domain of a general observation class.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: KEEP_ELSEWHERE,
    references: { p21: ['SD0095'] },
    level: 'dataset',
    scope: { domains: ['SUPP--'], variables: ['RDOMAIN'] },
    evaluate({ dataset, study, standard, report }) {
        const rows = dataset.text('RDOMAIN').where((name) => {
            const parent = parentNamed(study, name);
            if (!parent || ['DM', 'APDM', 'SV'].includes(parent.domain))
                return false;
            return !QUALIFIABLE.includes(standard.describe(parent).class);
        });
        report(rows, {
            variables: ['RDOMAIN'],
            message: 'RDOMAIN is a domain that has no supplemental qualifiers.',
            fix: KEEP_ELSEWHERE,
        });
    },
});
const commentAsQualifier = recordRule({
    id: 'supp-holds-comment',
    description: 'Comments are in CO, not in supplemental qualifiers.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1120'] },
    scope: { domains: ['SUPP--'] },
    variables: ['QNAM', 'QLABEL'],
    message: 'By its name or label, the qualifier is a comment.',
    fix: 'Move the comment to CO, pointing to the same parent record.',
    faulty: (supp) => supp.where('QLABEL', (0,authoring/* matches */.cK)(/\bcomments?( \d+)?$/i)).or(supp.where('QNAM', (0,authoring/* matches */.cK)(/^COMMENTS?\d?$/))),
});
const assignedWithoutEvaluator = recordRule({
    id: 'supp-assigned-without-evaluator',
    description: 'A qualifier whose value was assigned names its evaluator.',
    category: 'PRESENCE',
    // QEVAL is owed for a judgement only, and coded terms and identifiers are "assigned" too.
    severity: 'NOTICE',
    references: { p21: ['SD1265'], cdisc: ['CG0202'] },
    scope: { ...CLINICAL, domains: ['SUPP--'] },
    variables: ['QEVAL', 'QORIG', 'QNAM'],
    message: 'QEVAL is blank, but QORIG is "ASSIGNED".',
    fix: 'If the value is a judgement, put the role of whoever made it in QEVAL.',
    faulty: (supp) => supp.where('QORIG', (0,authoring/* matches */.cK)(/^assigned$/i)).and(supp.blank('QEVAL')),
});
const SET_MULTIPLE = 'Set RACE to "MULTIPLE" in DM or, for a subject of one race, remove the qualifier.';
const racesWithoutMultiple = (0,authoring/* defineRule */.Km)({
    id: 'suppdm-race-without-multiple',
    description: 'A subject whose races are listed in SUPPDM has RACE "MULTIPLE".',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: SET_MULTIPLE,
    references: { cdisc: ['CG0140'], core: ['CORE-000337'] },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['SUPPDM'], variables: ['USUBJID', 'QNAM'] },
    needs: { datasets: { DM: ['USUBJID', 'RACE'] } },
    evaluate({ dataset, domain, report }) {
        const multiples = domain('DM').where('RACE', (0,authoring/* equals */.aI)('MULTIPLE'));
        // Of a subject's several records in DM, one that agrees will do.
        const dm = dataset.join(domain('DM'), ['USUBJID'], { beats: (row) => multiples.has(row) });
        // RACEOTH, RACESP and RACEOR hold the text of "Other, specify" or the race as collected, not a further race.
        const races = dataset.where('QNAM', (0,authoring/* matches */.cK)(/^RACE(?!_?(O|SP))./)).and(dataset.filled('USUBJID'));
        report(races.and(dm.matched).except(dm.where('RACE', (0,authoring/* equals */.aI)('MULTIPLE'))), {
            variables: ['QNAM', 'QVAL'],
            message: 'SUPPDM lists a race of the subject, but RACE in DM is not "MULTIPLE".',
            fix: SET_MULTIPLE,
            values: (row) => ({ 'DM.RACE': dm.column('RACE').at(row) }),
        });
    },
});

;// CONCATENATED MODULE: ./rules/relations/relrec.ts




/** The records that relate whole datasets (SDTMIG 8.3), and so name neither a subject nor a value. */
function betweenDatasets(relrec) {
    return relrec.blank('IDVARVAL', 'USUBJID', 'APID', 'POOLID');
}
function bySequence(relrec) {
    return relrec.where('IDVAR', (0,authoring/* matches */.cK)(/SEQ$/));
}
const RELATE_BY_LINK = 'Relate datasets by a variable that has the same values in both, such as --LNKID. To relate single records, fill in USUBJID and IDVARVAL.';
const datasetsRelatedBySequence = (0,authoring/* defineRule */.Km)({
    id: 'relrec-datasets-by-seq',
    description: 'Whole datasets are not related by --SEQ, which means nothing outside its own dataset.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: RELATE_BY_LINK,
    references: {
        p21: ['SD1264', { id: 'SD1026', parts: ['RELTYPE'] }],
        cdisc: ['CG0201', { id: 'CG0419', parts: ['RELTYPE'] }],
        core: ['CORE-000136', { id: 'CORE-000202', parts: ['RELTYPE'] }],
    },
    level: 'dataset',
    scope: { domains: ['RELREC'], variables: ['IDVAR'] },
    needs: { variables: ['IDVARVAL'] },
    evaluate({ dataset, report }) {
        const rows = betweenDatasets(dataset).and(bySequence(dataset));
        const about = {
            variables: ['IDVAR', 'RDOMAIN', 'RELID'],
            message: 'IDVAR is a sequence number, but USUBJID and IDVARVAL are blank.',
            fix: RELATE_BY_LINK,
        };
        report(rows.and(dataset.filled('RELTYPE')), { ...about, part: 'RELTYPE' });
        report(rows.and(dataset.blank('RELTYPE')), about);
    },
});
const CLEAR_ONE_SIDE = 'Clear RELTYPE to relate records, or USUBJID and IDVARVAL to relate whole datasets.';
const typedRecordRelationship = (0,authoring/* defineRule */.Km)({
    id: 'relrec-reltype-on-records',
    description: 'RELTYPE is filled only where whole datasets are related.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CLEAR_ONE_SIDE,
    references: {
        p21: [
            { id: 'SD1026', parts: ['sequence'] },
            { id: 'SD1066', parts: ['IDVARVAL'] },
            { id: 'SD1067', parts: ['USUBJID'] },
        ],
        cdisc: [{ id: 'CG0419', parts: ['sequence'] }],
        core: [{ id: 'CORE-000202', parts: ['sequence'] }],
    },
    level: 'dataset',
    scope: { domains: ['RELREC'], anyVariable: ['RELTYPE'] },
    evaluate({ dataset, report }) {
        const typed = dataset.filled('RELTYPE').except(betweenDatasets(dataset));
        const parts = {
            sequence: bySequence(dataset),
            IDVARVAL: dataset.filled('IDVARVAL'),
            USUBJID: dataset.filled('USUBJID'),
        };
        for (const [part, rows] of Object.entries(parts)) {
            report(typed.and(rows), {
                variables: ['RELTYPE', 'IDVAR', 'IDVARVAL'],
                message: "RELTYPE is filled, but the record relates a subject's records, not whole datasets.",
                fix: CLEAR_ONE_SIDE,
                part,
            });
        }
    },
});
const untypedDatasetRelationship = recordRule({
    id: 'relrec-reltype-missing',
    description: 'Where whole datasets are related, RELTYPE is ONE or MANY.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1128'] },
    scope: { domains: ['RELREC'] },
    needs: { variables: ['RELTYPE', 'IDVARVAL'] },
    variables: ['RELTYPE', 'RDOMAIN', 'IDVAR'],
    message: 'The record relates whole datasets, but RELTYPE is neither "ONE" nor "MANY".',
    fix: 'Set RELTYPE to "ONE" if a subject has each value of IDVAR once in that dataset, otherwise to "MANY".',
    expected: 'ONE or MANY',
    faulty(relrec, { spec }) {
        // Where the guide gives RELTYPE a codelist, another word is a matter of terminology.
        const isCoded = (spec.variable('RELTYPE')?.codelists.length ?? 0) > 0;
        const typed = isCoded ? relrec.filled('RELTYPE') : relrec.where('RELTYPE', (0,authoring/* oneOf */.yL)(['ONE', 'MANY']));
        return betweenDatasets(relrec).except(bySequence(relrec)).except(typed);
    },
});
const oneIsMany = recordRule({
    id: 'relrec-one-is-many',
    description: 'On the ONE side of a relationship, a subject has each value of IDVAR once.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    scope: { domains: ['RELREC'], anyVariable: ['RELTYPE'] },
    variables: ['RELTYPE', 'RDOMAIN', 'IDVAR'],
    message: 'RELTYPE is "ONE", but a subject has several records in RDOMAIN with the same value of IDVAR.',
    fix: 'Set RELTYPE to "MANY", or give those records different values.',
    faulty(relrec, { study }) {
        const ones = betweenDatasets(relrec)
            .except(bySequence(relrec))
            .and(relrec.where('RELTYPE', (0,authoring/* equals */.aI)('ONE')));
        const sides = relrec.groupBy(['RDOMAIN', 'IDVAR']);
        const repeating = sides.firsts(ones).filter((row) => {
            const [parent, idvar] = [parentNamed(study, relrec.text('RDOMAIN').at(row)), relrec.text('IDVAR').at(row)];
            if (!parent || !hasVariable(parent, idvar))
                return false;
            const owners = ownerVariables(parent);
            return !parent.groupBy([...owners, idvar]).duplicates(parent.filled(idvar).except(parent.blank(...owners)))
                .isEmpty;
        });
        return ones.and(sides.having(repeating));
    },
});
const loneRelationship = recordRule({
    id: 'relrec-relid-alone',
    description: 'Each RELID is on at least two records of a subject, or of two related datasets.',
    category: 'CONSISTENCY',
    // One record with a --GRPID does relate the records of that group, if needlessly.
    severity: 'WARNING',
    references: { fda: ['FDAB068'], cdisc: ['CG0200'], core: ['CORE-000484'] },
    scope: { domains: ['RELREC'] },
    needs: { variables: ['RELID', 'USUBJID'] },
    variables: ['RELID', 'RDOMAIN'],
    message: 'No other record of the subject has this RELID, so it relates nothing.',
    fix: 'Add the other side of the relationship with the same RELID, or remove the record.',
    faulty(relrec) {
        const named = relrec.filled('RELID');
        const alone = named.except(relrec.groupBy(['USUBJID', 'APID', 'POOLID', 'RELID']).duplicates(named));
        if (alone.isEmpty)
            return alone;
        // The other side may be a pool's or an associated person's record, or one whose USUBJID or RELID was left blank.
        const byRelid = relrec.groupBy(['RELID']);
        const subjectless = relrec.blank('USUBJID').and(relrec.filled('IDVARVAL'));
        const besideUnnamed = relrec.groupBy(['USUBJID', 'APID', 'POOLID']).having(relrec.blank('RELID'));
        return alone.except(byRelid.having(subjectless).and(byRelid.duplicates(named))).except(besideUnnamed);
    },
});

;// CONCATENATED MODULE: ./rules/relations/subjects.ts





const subjectRepeated = recordRule({
    id: 'dm-subject-repeated',
    description: 'DM has one record for each USUBJID.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD0083'], cdisc: ['CG0151'], core: ['CORE-000351'] },
    scope: { domains: ['DM'] },
    variables: ['USUBJID'],
    message: 'USUBJID is on more than one record of DM.',
    fix: 'Keep one record for each subject, or give different subjects different USUBJIDs.',
    faulty: repeatsGuideKey,
});
const subjidRepeated = recordRule({
    id: 'dm-subjid-repeated',
    description: 'No two subjects of a study have the same SUBJID.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1001'], cdisc: ['CG0150'], core: ['CORE-000186'] },
    scope: { domains: ['DM'] },
    variables: ['SUBJID'],
    message: 'Different subjects have the same SUBJID.',
    fix: 'Make SUBJID unique within the study, for example by putting the site number before it.',
    faulty(dm) {
        const groups = dm.groupBy(['STUDYID', 'SUBJID']);
        const repeated = groups.duplicates(dm.filled('SUBJID'));
        return repeated.except(repeatsGuideKey(dm)).or(groups.varying(dm.column('USUBJID'), repeated));
    },
});
const subjectNotInDm = foundIn({
    id: 'subject-not-in-dm',
    description: 'Every subject of every dataset has a record in DM.',
    severity: 'ERROR',
    references: { p21: ['SD0064'], cdisc: ['CG0029'], core: ['CORE-000201'] },
    scope: { exceptDomains: ['DM', 'AP--'] },
    variable: 'USUBJID',
    domain: 'DM',
    fix: 'Correct USUBJID, or add the subject to DM.',
});
const ONE_STUDYID = 'Use the same STUDYID on every record of every dataset.';
const studyidVaries = (0,authoring/* defineRule */.Km)({
    id: 'dm-studyid-varies',
    description: 'DM has one STUDYID.',
    category: 'CONSISTENCY',
    // Data pooled for an integrated summary rightly hold several studies.
    severity: 'WARNING',
    fix: ONE_STUDYID,
    references: { p21: ['SD1349'], cdisc: ['CG0409'] },
    level: 'dataset',
    scope: { domains: ['DM'], variables: ['STUDYID'] },
    evaluate({ dataset, report }) {
        const studyid = dataset.text('STUDYID');
        const { rows, usual } = dataset.groupBy([]).outliers(studyid, dataset.filled('STUDYID'));
        report(rows, {
            variables: ['STUDYID'],
            message: 'DM has more than one STUDYID.',
            fix: ONE_STUDYID,
            expected: (row) => (usual.at(row) === authoring/* NO_ROW */.Rk ? null : studyid.at(usual.at(row))),
        });
    },
});
const studyidNotInDm = (0,authoring/* defineRule */.Km)({
    id: 'studyid-not-in-dm',
    description: 'Every record has the STUDYID that DM has.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: ONE_STUDYID,
    references: { p21: ['SD1005'], cdisc: ['CG0409'], core: ['CORE-000172'] },
    level: 'dataset',
    scope: { anyVariable: ['STUDYID'], exceptDomains: ['DM'], simplifiedTs: true },
    needs: { datasets: { DM: ['STUDYID'] } },
    evaluate({ dataset, domain, report, skip }) {
        const ids = new Set(domain('DM')
            .text('STUDYID')
            .values.filter((id) => id !== ''));
        if (ids.size === 0) {
            skip('STUDYID is blank throughout DM');
            return;
        }
        report(dataset.text('STUDYID').where((id) => id !== '' && !ids.has(id)), {
            variables: ['STUDYID'],
            message: 'STUDYID is not the one in DM.',
            fix: ONE_STUDYID,
            expected: ids.size === 1 ? [...ids].join() : undefined,
        });
    },
});
const NAME_THE_SUBJECT = 'Say whose record it is, in USUBJID or, for a pool or a device, in POOLID or SPDEVID.';
const subjectUnidentified = (0,authoring/* defineRule */.Km)({
    id: 'subject-unidentified',
    description: 'Each observation names a subject, a pool, an associated person or a device.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: NAME_THE_SUBJECT,
    references: {
        p21: [{ id: 'SD1235', domains: ['DU'] }, 'SD1380'],
        cdisc: ['CG0554'],
    },
    level: 'dataset',
    scope: {
        classes: GENERAL_CLASSES,
        domains: ['RELSUB', 'SUPP--'],
        // Where one identifier is Required, its absence is reported as that.
        applies: ({ standard, dataset }) => dataset !== null && authoring/* SUBJECT_VARIABLES */.Fs.every((name) => standard.describe(dataset).variable(name)?.core !== 'Req'),
    },
    needs: { variables: ['USUBJID'] },
    evaluate({ dataset, report }) {
        const present = authoring/* SUBJECT_VARIABLES */.Fs.filter((name) => dataset.has(name));
        const variables = present.length > 0 ? present : ['USUBJID'];
        report(dataset.blank(...variables), {
            variables,
            message: `The record has no value in ${(0,authoring/* listed */.KE)(variables, 'or')}.`,
            fix: NAME_THE_SUBJECT,
        });
    },
});
const subjectAndPool = recordRule({
    id: 'subject-and-pool',
    description: 'A record is about a subject or about a pool, never both.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD2024'], cdisc: ['CG0361', 'CG0362'], core: ['CORE-000524'] },
    scope: { anyVariable: ['POOLID'], exceptDomains: ['POOLDEF'] },
    variables: ['POOLID', 'USUBJID'],
    message: 'Both POOLID and USUBJID are filled.',
    fix: "Clear USUBJID on a pool's record, or POOLID on a subject's. POOLDEF lists the subjects of each pool.",
    faulty: (dataset) => dataset.filled('POOLID', 'USUBJID'),
});
const DEFINE_THE_POOL = 'Correct POOLID, or list the members of the pool in POOLDEF.';
const poolUndefined = (0,authoring/* defineRule */.Km)({
    id: 'pool-not-in-pooldef',
    description: 'POOLDEF defines every pool that the study uses.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: DEFINE_THE_POOL,
    references: {
        fda: ['FDAB054'],
        core: ['CORE-000678', 'CORE-000896', { id: 'CORE-000677', parts: ['absent'] }],
    },
    level: 'dataset',
    scope: { anyVariable: ['POOLID'], exceptDomains: ['POOLDEF'] },
    evaluate(context) {
        const { dataset, study, report, skip } = context;
        const [pooled, pooldef] = [dataset.filled('POOLID'), study.domain('POOLDEF')];
        const about = { variables: ['POOLID'], fix: DEFINE_THE_POOL };
        if (pooled.isEmpty)
            return;
        if (study.isUnreadable('POOLDEF'))
            skip('POOLDEF could not be read');
        else if (pooldef) {
            report(notFoundIn(context, pooldef, ['POOLID'], pooled), { ...about, message: 'POOLID is not in POOLDEF.' });
        }
        else if (study.isPartial)
            skip('POOLDEF was not given');
        else
            report(dataset, { ...about, part: 'absent', message: 'POOLID is filled, but the study has no POOLDEF.' });
    },
});
const setNotInTx = foundIn({
    id: 'set-not-in-tx',
    description: 'TX defines every trial set that the study uses.',
    severity: 'ERROR',
    references: { fda: ['FDAB049'], core: ['CORE-000609', { id: 'CORE-000620', domains: ['DM'] }] },
    variable: 'SETCD',
    domain: 'TX',
    suggests: true,
});

;// CONCATENATED MODULE: ./rules/relations/planned-visits.ts

/** The records whose VISIT calls the visit unplanned. */
function namedUnplanned(dataset) {
    return dataset.where('VISIT', (0,authoring/* matches */.cK)(/un-?(sch|plan)|^uns\b/i));
}
/** The visits that SV holds to be planned. Before SVPRESP came in SDTMIG 3.4, only an unplanned one was marked. */
function plannedVisits(sv, standard) {
    if (sv.has('SVPRESP') || standard.isAtLeast('3.4'))
        return sv.where('SVPRESP', (0,authoring/* equals */.aI)('Y'));
    return sv.blank('SVUPDES').except(namedUnplanned(sv));
}
/** The records of a dataset that were made at one of these visits of SV. */
function atVisits(dataset, sv, visits, by) {
    if (dataset === sv)
        return visits;
    if (visits.isEmpty)
        return dataset.none;
    const keys = ['USUBJID', by];
    return dataset.filled(...keys).and(dataset.join(sv, keys).matching(sv.groupBy(keys).having(visits)));
}
/** The records whose VISITNUM is that of a visit in TV. */
function numberedInTv(dataset, tv) {
    return dataset.filled('VISITNUM').and(dataset.join(tv, ['VISITNUM']).matched);
}
/** SDTMIG 4.4.5: an unplanned visit is numbered between the planned ones, such as 2.1, whatever it is called. */
function insertedVisits(sv, tv) {
    const fractional = sv.numbers('VISITNUM').where((number) => number !== null && !Number.isInteger(number));
    return fractional.except(numberedInTv(sv, tv)).except(sv.filled('VISIT').and(sv.join(tv, ['VISIT']).matched));
}

;// CONCATENATED MODULE: ./rules/relations/visit-schedule.ts






const plannedVisitNotInTv = (0,authoring/* defineRule */.Km)({
    id: 'planned-visit-not-in-tv',
    description: 'VISITNUM and VISIT of a planned visit are those of a visit in TV.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Use VISITNUM and VISIT as TV has them, add the visit to TV, or mark it in SV as unplanned.',
    references: {
        p21: [{ id: 'SD1017', domains: ['SV'], parts: CODE_UNKNOWN }, { id: 'SD1018', domains: ['SV'] }, 'SD1023'],
        cdisc: [
            ...['CG0213', 'CG0655'].map((id) => ({ id, domains: ['SV'], parts: CODE_UNKNOWN })),
            ...['CG0215', 'CG0657'].map((id) => ({ id, domains: ['SV'], parts: NAME_UNKNOWN })),
            { id: 'CG0033', parts: CODE_UNKNOWN },
            { id: 'CG0031', parts: NAME_UNKNOWN },
        ],
        core: [
            { id: 'CORE-000039', domains: ['SV'], parts: CODE_UNKNOWN },
            { id: 'CORE-000036', domains: ['SV'], parts: NAME_UNKNOWN },
            { id: 'CORE-000270', parts: CODE_UNKNOWN },
            { id: 'CORE-000269', parts: NAME_UNKNOWN },
        ],
    },
    level: 'dataset',
    scope: { ...CLINICAL, anyVariable: ['VISITNUM', 'VISIT'], exceptDomains: ['TV', 'AP--'] },
    needs: { datasets: { TV: ['VISITNUM'], SV: ['SVPRESP'] } },
    evaluate(context) {
        const { dataset, domain, standard } = context;
        const [sv, design] = [domain('SV'), domain('TV')];
        // A record that strays from SV is reported as that, so only the visits that SV itself gets wrong matter.
        const isInferred = !sv.has('SVPRESP');
        const planned = plannedVisits(sv, standard).except(isInferred ? insertedVisits(sv, design) : sv.none);
        const astray = planned.except(sv.join(design, design.has('VISIT') && sv.has('VISIT') ? ['VISITNUM', 'VISIT'] : ['VISITNUM']).matched);
        const among = atVisits(dataset, sv, astray, 'VISITNUM').or(atVisits(dataset, sv, astray, 'VISIT'));
        // Without SVPRESP, the remedy may lie in SV alone, and the other datasets be right as they are.
        const severity = isInferred && dataset.domain !== 'SV' ? 'NOTICE' : 'WARNING';
        reportUndefined(context, { pair: ['VISITNUM', 'VISIT'], design, among, severity });
    },
});
const unplannedVisitInTv = recordRule({
    id: 'sv-unplanned-visit-in-tv',
    description: 'A visit that SVPRESP does not mark as planned has a VISITNUM that is not in TV.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { cdisc: ['CG0656'], core: ['CORE-000040'] },
    scope: { ...CLINICAL, since: '3.4', domains: ['SV'] },
    needs: { datasets: { TV: ['VISITNUM'] } },
    variables: ['SVPRESP', 'VISITNUM'],
    message: 'SVPRESP is blank, but VISITNUM is that of a planned visit in TV.',
    fix: 'Set SVPRESP to "Y", or give the unplanned visit a VISITNUM of its own.',
    faulty: (sv, { domain }) => sv.blank('SVPRESP').and(numberedInTv(sv, domain('TV'))),
});
const plannedVisitDescribed = recordRule({
    id: 'sv-planned-with-description',
    description: 'Only an unplanned visit has SVUPDES.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    scope: { ...CLINICAL, domains: ['SV'], anyVariable: ['SVUPDES'] },
    needs: { variables: [] },
    variables: ['SVUPDES', 'VISITNUM', 'VISIT'],
    message: 'SVUPDES is filled, but the visit is a planned one.',
    fix: 'Clear SVUPDES, or give the unplanned visit a VISITNUM of its own. A remark on a planned visit goes in CO.',
    faulty(sv, { study, skip }) {
        const [described, tv] = [sv.filled('SVUPDES'), study.domain('TV')];
        if (sv.has('SVPRESP'))
            return described.and(sv.where('SVPRESP', (0,authoring/* equals */.aI)('Y')));
        if (tv)
            return described.and(numberedInTv(sv, tv));
        skip('there is neither SVPRESP nor TV to tell which visits were planned');
        return sv.none;
    },
});
const CLEAR_THE_DAY = 'Clear VISITDY, which is the planned day. The actual day goes in a study day variable.';
const unplannedVisitDay = (0,authoring/* defineRule */.Km)({
    id: 'visitdy-on-unplanned-visit',
    description: 'An unplanned visit has no VISITDY.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CLEAR_THE_DAY,
    references: {
        p21: [{ id: 'SD1019', domains: ['SV'] }],
        cdisc: [
            { id: 'CG0216', domains: ['SV'] },
            { id: 'CG0658', parts: ['SVPRESP'] },
            { id: 'CG0225', parts: ['TV'] },
        ],
        core: [
            { id: 'CORE-000035', parts: ['SVPRESP'] },
            { id: 'CORE-000140', parts: ['TV'] },
        ],
    },
    level: 'dataset',
    scope: { ...CLINICAL, anyVariable: ['VISITDY'], exceptDomains: ['TV'] },
    evaluate({ dataset, study, standard, report, skip }) {
        const [dated, tv, sv] = [dataset.filled('VISITDY'), study.domain('TV'), study.domain('SV')];
        const about = {
            variables: ['VISITDY', 'VISITNUM', 'VISIT'],
            message: 'VISITDY is filled, but the visit is not a planned one.',
            fix: CLEAR_THE_DAY,
        };
        if (dataset.has('SVPRESP'))
            report(dated.and(dataset.blank('SVPRESP')), { ...about, part: 'SVPRESP' });
        if (tv?.has('VISITNUM') && tv.recordCount > 0) {
            const unlisted = dated.and(dataset.filled('VISITNUM')).except(numberedInTv(dataset, tv));
            if (unlisted.isEmpty)
                return;
            // A planned visit that TV lacks is a fault of TV or of VISITNUM, not of VISITDY.
            const planned = sv ? atVisits(dataset, sv, plannedVisits(sv, standard), 'VISITNUM') : dataset.none;
            report(unlisted.except(planned), { ...about, part: 'TV' });
        }
        else if (dataset.has('SVUPDES') && !dataset.has('SVPRESP')) {
            report(dated.and(dataset.filled('SVUPDES')), { ...about, part: 'SVUPDES' });
        }
        else if (!dataset.has('SVPRESP'))
            skip('there is no TV to tell which visits were planned');
    },
});
const TAKE_THE_DAY = 'Use the VISITDY that TV gives the visit, or correct TV.';
const visitDayNotInTv = (0,authoring/* defineRule */.Km)({
    id: 'visitdy-differs-from-tv',
    description: 'VISITDY of a planned visit is the one in TV.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: TAKE_THE_DAY,
    references: { p21: [{ id: 'SD1018', domains: ['SV'] }], cdisc: ['CG0032'], core: ['CORE-000249'] },
    level: 'dataset',
    scope: { ...CLINICAL, anyVariable: ['VISITDY'], exceptDomains: ['TV'] },
    needs: { variables: ['VISITNUM'], datasets: { TV: ['VISITNUM'] } },
    evaluate(context) {
        const { dataset, domain, report } = context;
        const tv = domain('TV');
        const visits = dataset.join(tv, ['VISITNUM']);
        const compared = dataset.filled('VISITNUM', 'VISITDY').and(visits.filled('VISITDY'));
        const unlike = dataset
            .column('VISITDY')
            .whereBeside(visits.column('VISITDY'), (a, b) => !(0,authoring/* sameValue */.eE)(a, b), compared);
        // TV may have a visit once for each arm, each time with another day.
        report(notFoundIn(context, tv, ['VISITNUM', 'VISITDY'], unlike), {
            variables: ['VISITDY', 'VISITNUM'],
            message: 'VISITDY is not the day that TV plans for this visit.',
            fix: TAKE_THE_DAY,
            expected: (row) => visits.text('VISITDY').at(row),
        });
    },
});

;// CONCATENATED MODULE: ./rules/shapes/one-to-one.ts


/** Reports the records that depart from their group's commonest value; in a tie, the whole group. */
function reportVarying({ dataset, report }, { per, variable, among, part, circumstances = () => ({}) }) {
    const column = dataset.column(variable);
    const compared = among ?? dataset.filled(variable, ...per.slice(0, 1));
    const { rows, usual } = dataset.groupBy(per).outliers(column, compared);
    const present = per.filter((name) => dataset.has(name));
    const details = {
        variables: [variable, ...present],
        message: `Records with the same ${(0,authoring/* listed */.KE)(present)} have different values of ${variable}.`,
        fix: `Use one ${variable} for each ${(0,authoring/* listed */.KE)(present)}.`,
        expected: (row) => (usual.at(row) === authoring/* NO_ROW */.Rk ? null : (0,authoring/* toText */.fE)(column.at(usual.at(row)))),
        part,
    };
    reportWith(report, rows, details, circumstances);
}

;// CONCATENATED MODULE: ./rules/relations/visits.ts








/** The records at visits of TV or, without TV, at those not named as unplanned. */
function scheduled(dataset, study) {
    const tv = study.domain('TV');
    return tv?.has('VISITNUM') ? numberedInTv(dataset, tv) : dataset.filled('VISITNUM').except(namedUnplanned(dataset));
}
const [NOT_IN_SV, NOT_IN_TV, SECOND_NUMBER] = ['not in SV', 'not in TV', 'second VISITNUM of the VISIT'];
/** The records, but for those named as unplanned, whose visit another dataset lacks. */
function strayingFrom(dataset, other, ...owner) {
    const keys = [...owner, 'VISITNUM', 'VISIT'];
    if (!other || !keys.every((name) => dataset.has(name) && other.has(name)))
        return dataset.none;
    return dataset
        .filled(...keys)
        .and(dataset.join(other, keys).unmatched)
        .except(namedUnplanned(dataset));
}
const ADD_THE_VISIT = 'Use VISITNUM and VISIT as SV has them for the subject, or add the visit to SV.';
const visitNotInSv = (0,authoring/* defineRule */.Km)({
    id: 'visit-not-in-sv',
    description: 'SV has every visit at which something was observed of a subject.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_THE_VISIT,
    references: {
        p21: ['SD0065', ...incidental(forParts('SD1023', NOT_IN_TV), forParts('SD0052', SECOND_NUMBER))],
        cdisc: [{ id: 'CG0034', variables: ['VISITNUM'] }],
        core: [{ id: 'CORE-000168', variables: ['VISITNUM'] }],
    },
    level: 'dataset',
    scope: { ...CLINICAL, anyVariable: ['VISITNUM'], exceptDomains: ['SV', 'TV', 'AP--'] },
    needs: { variables: ['USUBJID'], datasets: { SV: ['USUBJID', 'VISITNUM'] } },
    evaluate(context) {
        const { dataset, study, domain, report } = context;
        const sv = domain('SV');
        // A record may say that nothing was done because the visit did not take place.
        const notDone = dataset
            .filled('--STAT')
            .or(dataset.domain === 'EC' ? dataset.where('ECOCCUR', (0,authoring/* equals */.aI)('N')) : dataset.none);
        const keys = ['USUBJID', 'VISITNUM', ...(dataset.has('VISIT') && sv.has('VISIT') ? ['VISIT'] : [])];
        const astray = dataset.filled('USUBJID', 'VISITNUM').except(notDone).and(dataset.join(sv, keys).unmatched);
        if (astray.isEmpty)
            return;
        const rows = astray.except(ofUnknownSubjects(dataset, study));
        const circumstances = () => ({
            [NOT_IN_TV]: strayingFrom(dataset, study.domain('TV')),
            [SECOND_NUMBER]: dataset
                .groupBy(['VISIT'])
                .outliers(dataset.column('VISITNUM'), dataset.filled('VISIT', 'VISITNUM').except(namedUnplanned(dataset))).rows,
        });
        const unnumbered = {
            variables: ['VISITNUM', 'VISIT'],
            message: 'SV has no visit with this VISITNUM for the subject.',
            fix: ADD_THE_VISIT,
        };
        reportWith(report, notFoundIn(context, sv, ['USUBJID', 'VISITNUM'], rows), unnumbered, circumstances);
        const visits = dataset.join(sv, ['USUBJID', 'VISITNUM']);
        const unlike = rows.and(dataset.filled('VISIT')).and(visits.filled('VISIT'));
        if (unlike.isEmpty)
            return;
        // A scheduled visit with two names in either dataset is that dataset's own fault.
        const ambiguous = (table) => table.groupBy(['VISITNUM']).outliers(table.column('VISIT'), scheduled(table, study).and(table.filled('VISIT')))
            .rows;
        const misnamed = {
            variables: ['VISIT', 'VISITNUM'],
            message: "SV has another VISIT for the subject's visit with this VISITNUM.",
            fix: ADD_THE_VISIT,
            expected: (row) => visits.text('VISIT').at(row),
        };
        reportWith(report, unlike.except(ambiguous(dataset)).except(visits.matching(ambiguous(sv))), misnamed, circumstances);
    },
});
const visitAmbiguous = (0,authoring/* defineRule */.Km)({
    id: 'visit-not-one-to-one',
    description: 'VISITNUM and VISIT pair one to one, for scheduled visits.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Use one VISIT for each VISITNUM, and one VISITNUM for each VISIT.',
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'SD0051', variables: ['VISIT'] },
            { id: 'SD0052', variables: ['VISITNUM'] },
            ...incidental(forParts('SD0065', NOT_IN_SV), forParts('SD1023', NOT_IN_TV)),
        ],
        cdisc: ['CG0035'],
        core: ['CORE-000361'],
    },
    level: 'domain',
    scope: { ...CLINICAL, anyVariable: ['VISIT'], variables: ['VISITNUM'] },
    evaluate(context) {
        const { dataset, study } = context;
        const pairs = dataset.groupBy(['VISITNUM', 'VISIT']).count;
        if (pairs === dataset.groupBy(['VISITNUM']).count && pairs === dataset.groupBy(['VISIT']).count)
            return;
        // Unplanned visits are numbered subject by subject, and often share a name.
        const among = scheduled(dataset, study).and(dataset.filled('VISIT'));
        const circumstances = () => ({
            [NOT_IN_SV]: strayingFrom(dataset, study.domain('SV'), 'USUBJID'),
            [NOT_IN_TV]: strayingFrom(dataset, study.domain('TV')),
        });
        reportVarying(context, { per: ['VISITNUM'], variable: 'VISIT', among, circumstances });
        reportVarying(context, { per: ['VISIT'], variable: 'VISITNUM', among, circumstances });
    },
});
const NUMBER_EACH = 'Keep one record for each visit, and give each unplanned visit its own VISITNUM, such as 5.01.';
const visitRepeated = (0,authoring/* defineRule */.Km)({
    id: 'sv-visit-repeated',
    description: 'SV has one record for each visit of a subject.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: NUMBER_EACH,
    references: {
        p21: ['SD1060'],
        cdisc: [{ id: 'CG0410', parts: ['scheduled'] }],
        core: [{ id: 'CORE-000204', parts: ['scheduled'] }],
    },
    level: 'dataset',
    scope: { domains: ['SV'], variables: ['USUBJID', 'VISITNUM'] },
    evaluate({ dataset, study, report }) {
        const repeated = repeatsGuideKey(dataset);
        if (repeated.isEmpty)
            return;
        const about = { variables: ['VISITNUM', 'VISIT', 'SVSTDTC'], fix: NUMBER_EACH };
        const message = 'The subject has more than one record with this VISITNUM.';
        const unplanned = repeated.except(scheduled(dataset, study));
        const sameDay = dataset.groupBy(['USUBJID', 'VISITNUM', 'SVSTDTC']).duplicates(unplanned);
        report(repeated.except(unplanned), { ...about, message, part: 'scheduled' });
        report(sameDay, { ...about, message, part: 'unplanned' });
        // SDTMIG 4.4.5 lets all unplanned visits share a number, such as 99.
        report(unplanned.except(sameDay), { ...about, message, part: 'unplanned', severity: 'NOTICE' });
    },
});

;// CONCATENATED MODULE: ./rules/relations/index.ts



















// EXTERNAL MODULE: ./src/data/column.ts
var column = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/data/table.ts
var table = __webpack_require__(2704);
;// CONCATENATED MODULE: ./src/data/selection.ts



/** Some rows of a table as a table of their own, so that grouping or joining them costs no more than their number. */
class Selection extends table/* Table */.X {
    source;
    rows;
    constructor(source, 
    /** For each row, its row in the source. */
    rows) {
        super(rows.length, source.prefix);
        this.source = source;
        this.rows = rows;
    }
    has(name) {
        return this.source.has(name);
    }
    readColumn(name) {
        const source = this.source.column(name).distinct();
        const values = [];
        const codes = (0,data_codes/* codesFor */.mU)(this.recordCount, source.values.length);
        const recoded = new Int32Array(source.values.length).fill(-1);
        this.rows.forEach((row, i) => {
            const code = source.codes[row] ?? 0;
            if (recoded[code] === -1)
                recoded[code] = values.push(source.at(row)) - 1;
            codes[i] = recoded[code] ?? 0;
        });
        return new column/* Column */.V(values, codes, true);
    }
}

;// CONCATENATED MODULE: ./rules/results/views.ts

const FINDINGS = { classes: ['FINDINGS'] };
const INTERVENTIONS = { classes: ['INTERVENTIONS'] };
/** What makes two records the same assessment: FDA's five variables, and two that later guides added to the test. */
const views_ASSESSMENT = ['--TESTCD', '--CAT', '--SCAT', '--SPEC', '--METHOD', '--TSTDTL', '--BDAGNT'];
/** For a rule about blanks, which in a Required variable are a finding of their own. */
function unlessRequired(variable) {
    return {
        applies: ({ standard, dataset }) => dataset !== null && standard.describe(dataset).variable(variable)?.core !== 'Req',
    };
}
function flagged(dataset, flag) {
    return dataset.where(flag, (0,authoring/* equals */.aI)('Y'));
}
function notDone(dataset) {
    return dataset.where('--STAT', (0,authoring/* equals */.aI)('NOT DONE'));
}
function numeric(dataset, variable) {
    return dataset.numbers(variable).where((number) => number !== null);
}
/** The records where a variable is filled with something other than a number. */
function textual(dataset, variable) {
    return dataset.filled(variable).except(numeric(dataset, variable));
}
/** The records of what was only intended, which neither occurred nor failed to. */
function views_scheduled(dataset) {
    return dataset.where('--MOOD', (0,authoring/* equals */.aI)('SCHEDULED'));
}

;// CONCATENATED MODULE: ./rules/results/baseline.ts





const baseline_FLAGS = ['--BLFL', '--LOBXFL'];
/** One test has a baseline for each of these: each eye, each position, each time point, each reader. */
const SERIES = [
    ...['--OBJ', '--LOC', '--LAT', '--DIR', '--PORTOT', '--POS', '--LEAD', '--ANTREG', '--SPCCND', 'FOCID', 'NHOID'],
    ...['--AGENT', '--CONC', '--TSTCND', '--CNDAGT', '--LNKID', '--EVAL', '--EVALID', '--TPTREF', '--TPTNUM', '--TPT'],
];
const baselineMissing = (0,authoring/* defineRule */.Km)({
    id: 'baseline-missing',
    description: 'A treated subject with records in EG, LB, MB, MS, PC or VS has a baseline there.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: "Flag the subject's last results before exposure, or explain in the reviewer's guide why there are none.",
    references: {
        p21: [
            { id: 'SD0006', parts: ['--BLFL'] },
            { id: 'SD1478', parts: ['--LOBXFL'] },
        ],
    },
    level: 'domain',
    scope: { ...CLINICAL, domains: ['EG', 'LB', 'MB', 'MS', 'PC', 'VS'], anyVariable: baseline_FLAGS },
    needs: { variables: ['USUBJID'], datasets: { DM: ['USUBJID', 'RFXSTDTC'] } },
    evaluate({ dataset, study, report }) {
        const flags = baseline_FLAGS.filter((flag) => dataset.has(flag));
        const subjects = dataset.groupBy(['USUBJID']);
        const baselines = flags.reduce((rows, flag) => rows.or(flagged(dataset, flag)), dataset.none);
        const lacking = dataset.filled('USUBJID').except(subjects.having(baselines));
        if (lacking.isEmpty)
            return;
        const firstDose = subjectDate(dataset, study, 'RFXSTDTC');
        const treated = lacking.and(firstDose.known).except(firstDose.blank);
        // The record with the lowest --SEQ stands for its subject.
        const sequence = dataset.numbers('--SEQ');
        const firsts = subjects.pick(treated, (row, best) => (sequence.at(row) ?? 0) < (sequence.at(best) ?? 0));
        const rows = treated.filter((row) => firsts.at(row) === row);
        for (const part of flags) {
            report(rows, {
                part,
                variables: flags,
                message: `The subject was treated, but none of their ${dataset.domain} records has "Y" in ${(0,authoring/* listed */.KE)(flags, 'or')}.`,
                fix: "Flag the subject's last results before exposure. If there are none, say so in the reviewer's guide.",
            });
        }
    },
});
/** Those of a few rows that agree on these variables with another of them. The other rows are not grouped. */
function sharingAll(dataset, variables, rows) {
    const few = rows.first(Infinity);
    const repeated = new Selection(dataset, few).groupBy(variables).duplicates();
    return authoring/* RowSet */.rp.of(dataset.recordCount, repeated.isEmpty ? [] : few.filter((_, i) => repeated.has(i)));
}
const baselineRepeated = (0,authoring/* defineRule */.Km)({
    id: 'baseline-repeated',
    description: 'A subject has one baseline, and one last observation before exposure, for each test.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Flag one record for each subject and test.',
    references: {
        p21: [
            { id: 'SD1439', variables: ['--BLFL'] },
            { id: 'SD1445', variables: ['--LOBXFL'] },
        ],
        core: [{ id: 'CORE-000914', variables: ['--BLFL'] }],
    },
    level: 'domain',
    scope: { ...FINDINGS, variables: ['--TESTCD'], anyVariable: baseline_FLAGS },
    needs: { variables: ['USUBJID'] },
    evaluate({ dataset, report }) {
        const identified = dataset.filled('--TESTCD', '--STRESC').except(dataset.blank(...authoring/* SUBJECT_VARIABLES */.Fs));
        for (const flag of baseline_FLAGS) {
            const rows = flagged(dataset, flag).and(identified);
            if (rows.count < 2)
                continue;
            report(sharingAll(dataset, [...authoring/* SUBJECT_VARIABLES */.Fs, ...views_ASSESSMENT, ...SERIES], rows), {
                variables: [flag, '--TESTCD', '--DTC'],
                message: `${flag} is "Y" on more than one record of the same subject and test.`,
                fix: `Keep ${flag} on one record, or fill in what tells them apart, such as --LOC, --POS or --TPT.`,
            });
        }
    },
});
const lastObservationAfterExposure = (0,authoring/* defineRule */.Km)({
    id: 'last-observation-after-exposure',
    description: 'The last observation before exposure is not dated after the first exposure.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Derive --LOBXFL from the last result that is not after RFXSTDTC.',
    level: 'dataset',
    scope: { ...CLINICAL, ...FINDINGS, since: '3.3', exceptDomains: ['AP--'], variables: ['--LOBXFL', '--DTC'] },
    needs: { variables: ['USUBJID'], datasets: { DM: ['USUBJID', 'RFXSTDTC'] } },
    evaluate({ dataset, study, domain, report }) {
        const rows = flagged(dataset, '--LOBXFL').and(dataset.filled('USUBJID'));
        if (rows.isEmpty)
            return;
        const dm = dataset.join(domain('DM'), ['USUBJID']);
        report(dataset.dates('--DTC').whereBeside(subjectDate(dataset, study, 'RFXSTDTC').dates, authoring/* isAfter */.dS, rows), {
            variables: ['--LOBXFL', '--DTC'],
            values: (row) => ({ RFXSTDTC: dm.text('RFXSTDTC').at(row) }),
            message: '--LOBXFL is "Y", but --DTC is after the first exposure, RFXSTDTC in DM.',
            fix: 'Move the flag to the last result before exposure, or correct the date.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/results/categories.ts




/** TI has IE's variables under their own names. */
function categoriesOf({ domain }) {
    return domain === 'TI' ? ['IECAT', 'IESCAT'] : ['--CAT', '--SCAT'];
}
const categoryMissing = recordRule({
    id: 'subcategory-without-category',
    description: 'A record with a subcategory has a category.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1098'], cdisc: ['CG0429'], core: ['CORE-000103'] },
    // A dataset that has --SCAT and no --CAT at all is a finding about its variables.
    scope: { ...unlessRequired('--CAT'), variables: ['--CAT', '--SCAT'] },
    variables: ['--CAT', '--SCAT'],
    message: '--CAT is blank, but --SCAT is filled.',
    fix: 'Fill in --CAT. If there is only one level of grouping, move it from --SCAT to --CAT.',
    faulty: (dataset) => dataset.blank('--CAT').and(dataset.filled('--SCAT')),
});
const subcategoryRepeatsCategory = (0,authoring/* defineRule */.Km)({
    id: 'subcategory-repeats-category',
    description: 'A subcategory differs from its category.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Clear --SCAT where it does not divide --CAT further.',
    references: { p21: ['SD1041'], cdisc: ['CG0027'], core: ['CORE-000237'] },
    level: 'dataset',
    scope: { classes: GENERAL_CLASSES, domains: ['TI'], anyVariable: ['--SCAT', 'IESCAT'] },
    evaluate({ dataset, report }) {
        const [category, subcategory] = categoriesOf(dataset);
        const filled = dataset.filled(subcategory);
        report(dataset.text(subcategory).whereBeside(dataset.text(category), (a, b) => a === b, filled), {
            variables: [subcategory, category],
            message: `${subcategory} is the same as ${category}.`,
            fix: `Clear ${subcategory} where it does not divide ${category} further.`,
        });
    },
});
function sameWords(dataset, left, right) {
    const rows = dataset.filled(left, right);
    if (rows.isEmpty)
        return rows;
    const upper = (name) => dataset.text(name).map((text) => text.toUpperCase());
    return upper(left).whereBeside(upper(right), (a, b) => a === b, rows);
}
const categoryRedundant = (0,authoring/* defineRule */.Km)({
    id: 'category-redundant',
    description: "A category or subcategory repeats neither the domain's name nor an event's dictionary terms.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Use --CAT and --SCAT for a grouping that no other variable gives, or leave them blank.',
    references: {
        p21: [
            { id: 'SD1039', variables: ['--CAT', 'IECAT'] },
            { id: 'SD1040', variables: ['--SCAT', 'IESCAT'] },
        ],
        cdisc: [
            { id: 'CG0336', variables: ['--CAT'], parts: ['domain'] },
            { id: 'CG0337', variables: ['--CAT'], parts: ['--DECOD'] },
            { id: 'CG0339', variables: ['--CAT'], parts: ['--BODSYS'] },
            { id: 'CG0350', variables: ['--SCAT'], parts: ['domain'] },
            { id: 'CG0338', variables: ['--SCAT'], parts: ['--DECOD'] },
            { id: 'CG0340', variables: ['--SCAT'], parts: ['--BODSYS'] },
        ],
        core: [
            { id: 'CORE-000272', variables: ['--CAT'], parts: ['domain'] },
            { id: 'CORE-000196', variables: ['--CAT'], parts: ['--DECOD'] },
            { id: 'CORE-000197', variables: ['--CAT'], parts: ['--BODSYS'] },
            { id: 'CORE-000219', variables: ['--SCAT'], parts: ['domain'] },
            { id: 'CORE-000195', variables: ['--SCAT'], parts: ['--DECOD'] },
            { id: 'CORE-000198', variables: ['--SCAT'], parts: ['--BODSYS'] },
        ],
    },
    level: 'dataset',
    scope: { classes: GENERAL_CLASSES, domains: ['TI'], anyVariable: ['--CAT', '--SCAT', 'IECAT', 'IESCAT'] },
    evaluate({ dataset, spec, report }) {
        // A split part is often labelled with its category, so only a whole custom domain goes by its own label.
        const name = (spec.label ?? (dataset.name === dataset.domain ? dataset.label : null))?.toUpperCase();
        for (const variable of categoriesOf(dataset)) {
            const fix = `Use ${variable} for a grouping that no other variable gives, or leave it blank.`;
            report(dataset.text(variable).where((text) => text !== '' && text.toUpperCase() === name), { part: 'domain', variables: [variable], message: `${variable} only repeats the name of the domain.`, fix });
            for (const coded of spec.class === 'EVENTS' ? ['--DECOD', '--BODSYS'] : []) {
                const message = `${variable} only repeats ${coded}.`;
                report(sameWords(dataset, variable, coded), { part: coded, variables: [variable, coded], message, fix });
            }
        }
    },
});

;// CONCATENATED MODULE: ./rules/results/disagreement.ts

/** A value that this share of a group holds is taken to be the right one. */
const CLEAR_MAJORITY = 0.9;
/**
 * The records, of those `among`, that agree on `per` and not on `variable`. Where one value has a clear majority these
 * are the few that depart from it. Otherwise nothing shows which is wrong, and they are the whole group.
 */
function disagreement(dataset, per, variable, among) {
    if (among.isEmpty)
        return { rows: among, expected: () => null };
    const groups = dataset.groupBy(per);
    const column = dataset.column(variable);
    const { rows: odd, usual } = groups.outliers(column, among);
    if (odd.isEmpty)
        return { rows: odd, expected: () => null };
    const [oddCounts, counts] = [groups.sizes(odd), groups.sizes(among)];
    const unclear = odd.filter((row) => counts.at(row) - oddCounts.at(row) < CLEAR_MAJORITY * counts.at(row));
    return {
        rows: odd.or(groups.having(unclear).and(among)),
        expected: (row) => (odd.has(row) && usual.at(row) !== authoring/* NO_ROW */.Rk ? (0,authoring/* toText */.fE)(column.at(usual.at(row))) || null : null),
    };
}

;// CONCATENATED MODULE: ./rules/results/coding.ts




const CODED_DOMAINS = ['AE', 'CE', 'MH'];
const narrowed = (id, variables, part) => ({ id, variables, parts: [part] });
const [PT_PAIR, BODY_SYSTEM_PAIR] = [
    [PT.term, PT.code],
    [BODY_SYSTEM.term, BODY_SYSTEM.code],
];
/** A blank in a Required variable, such as AEDECOD, is a finding of its own. */
function withRequired(dataset, spec, names) {
    return dataset.filled(...names.filter((name) => spec.variable(name)?.core === 'Req'));
}
const codingUnpaired = (0,authoring/* defineRule */.Km)({
    id: 'meddra-code-term-unpaired',
    description: 'A MedDRA code and its term are filled together, and pair one to one.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Take each code and its term together from one release of the dictionary.',
    references: {
        fda: [{ id: 'FDAB009', parts: ['varies'] }],
        p21: [
            narrowed('SD1289', [PT.term], 'blank'),
            narrowed('SD1241', [BODY_SYSTEM.term], 'blank'),
            narrowed('SD1461', [BODY_SYSTEM.code], 'blank'),
            narrowed('SD1287', [PT.term], 'varies'),
            narrowed('SD1288', [PT.code], 'varies'),
            narrowed('SD1242', [BODY_SYSTEM.term], 'varies'),
            narrowed('SD1243', [BODY_SYSTEM.code], 'varies'),
        ],
        cdisc: [
            narrowed('CG0050', [PT.term], 'blank'),
            narrowed('CG0082', BODY_SYSTEM_PAIR, 'blank'),
            narrowed('CG0049', PT_PAIR, 'varies'),
            narrowed('CG0083', BODY_SYSTEM_PAIR, 'varies'),
        ],
        core: [
            narrowed('CORE-000267', [PT.term], 'blank'),
            narrowed('CORE-000024', [BODY_SYSTEM.code], 'blank'),
            narrowed('CORE-000268', PT_PAIR, 'varies'),
            narrowed('CORE-000184', BODY_SYSTEM_PAIR, 'varies'),
        ],
    },
    level: 'domain',
    scope: { ...CLINICAL, classes: ['EVENTS'], anyVariable: CODES },
    evaluate({ dataset, spec, report }) {
        for (const { term, code } of PAIRS.filter((pair) => dataset.has(pair.term) && dataset.has(pair.code))) {
            const judged = withRequired(dataset, spec, [term, code]);
            const compare = (variable, partner) => {
                const among = judged.and(dataset.filled(partner));
                const { rows, expected } = disagreement(dataset, [partner], variable, among);
                const details = { variables: [variable, partner], expected };
                report(among.and(dataset.blank(variable)), {
                    ...details,
                    part: 'blank',
                    message: `${variable} is blank, but ${partner} is filled.`,
                    fix: `Fill in ${variable} from the dictionary.`,
                });
                report(rows, {
                    ...details,
                    part: 'varies',
                    message: `Records with the same ${partner} have different values of ${variable}.`,
                    fix: `Take ${code} and ${term} together from one release of the dictionary.`,
                });
            };
            compare(term, code);
            compare(code, term);
        }
    },
});
const codingVaries = (0,authoring/* defineRule */.Km)({
    id: 'meddra-coding-varies',
    description: 'The same reported term is coded alike throughout a domain.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Code each reported term once, with one release of MedDRA.',
    references: {
        p21: [
            { id: 'SD1440', parts: [PT.term] },
            { id: 'SD1441', parts: [HLT.term] },
            { id: 'SD1442', parts: [HLGT.term] },
            { id: 'SD1443', parts: [BODY_SYSTEM.term] },
            { id: 'SD1444', parts: [SOC.term] },
        ],
    },
    level: 'domain',
    scope: { ...CLINICAL, domains: CODED_DOMAINS, variables: ['--TERM'] },
    evaluate({ dataset, report }) {
        // --MODIFY, where it is filled, is the text that was coded.
        for (const { term } of [PT, HLT, HLGT, SOC, BODY_SYSTEM]) {
            report(disagreement(dataset, ['--TERM', '--MODIFY'], term, dataset.filled('--TERM', term)).rows, {
                part: term,
                variables: ['--TERM', term],
                message: `Records with the same --TERM have different values of ${term}.`,
                fix: 'Code each reported term once, with one release of MedDRA. Where more was known, put the text that was coded in --MODIFY.',
            });
        }
    },
});
const codingIncomplete = (0,authoring/* defineRule */.Km)({
    id: 'meddra-coding-incomplete',
    description: 'A coded adverse event has every level of the MedDRA hierarchy.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Fill in each level, from the lowest level term to the system organ class.',
    references: { fda: ['FDAB003'], p21: ['SD1449'] },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['AE'], variables: ['AEDECOD'] },
    evaluate({ dataset, report }) {
        let remaining = dataset.filled('AEDECOD');
        for (const { term, code } of [LLT, HLT, HLGT, SOC, BODY_SYSTEM].filter((pair) => dataset.has(pair.term))) {
            const rows = remaining.and(dataset.blank(term, code));
            report(rows, {
                variables: [term, code, 'AEDECOD'],
                message: `The event is coded, but ${term} is blank.`,
                fix: 'Fill in the terms and codes of every level, from AELLT to AESOC and AEBODSYS.',
            });
            remaining = remaining.except(rows);
        }
    },
});
const bodySystemNotPrimary = (0,authoring/* defineRule */.Km)({
    id: 'meddra-body-system-not-primary',
    description: 'The body system is the primary system organ class, unless the analysis uses a secondary one.',
    category: 'CONSISTENCY',
    severity: 'NOTICE',
    fix: "Use the primary class in --BODSYS, or explain the choice in the reviewer's guide.",
    references: {
        p21: [
            { id: 'SD1462', parts: ['term'] },
            { id: 'SD1463', parts: ['code'] },
        ],
        cdisc: [
            { id: 'CG0039', parts: ['term'] },
            { id: 'CG0037', parts: ['code'] },
        ],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: CODED_DOMAINS, anyVariable: [SOC.term, SOC.code] },
    evaluate({ dataset, report }) {
        for (const part of ['term', 'code']) {
            const [used, primary] = [BODY_SYSTEM[part], SOC[part]];
            const differs = (a, b) => a.toUpperCase() !== b.toUpperCase();
            report(dataset.text(used).whereBeside(dataset.text(primary), differs, dataset.filled(used, primary)), {
                part,
                variables: [BODY_SYSTEM.term, SOC.term, BODY_SYSTEM.code, SOC.code],
                message: 'The body system is not the primary system organ class.',
                fix: "Use the primary class in --BODSYS and --BDSYCD, or explain the choice in the reviewer's guide.",
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/shapes/populated.ts


/** A rule that one variable is filled wherever another is. */
function populatedWith({ when, then, unless, ...metadata }) {
    const cause = (0,authoring/* listed */.KE)(when, 'or');
    return recordRule({
        description: `${then} is filled wherever ${cause} is.`,
        category: 'CONSISTENCY',
        fix: `Fill in ${then}, or clear ${cause}.`,
        ...metadata,
        scope: { anyVariable: when, ...metadata.scope },
        needs: { variables: [then], ...metadata.needs },
        variables: [then, ...when],
        message: `${then} is blank, but ${cause} is filled.`,
        faulty: (dataset) => dataset
            .blank(then)
            .except(dataset.blank(...when))
            .except(unless?.(dataset) ?? dataset.none),
    });
}

;// CONCATENATED MODULE: ./rules/results/doses.ts





const AMOUNTS = ['--DOSE', '--DOSTOT', '--VAMT'];
/** Grams with any prefix, alone or for each kg or m2. */
const MASS = /^[mun]?g(?:\/|$)/;
const isNegative = (0,authoring/* numberThat */.R4)((amount) => amount < 0);
const isPositive = (0,authoring/* numberThat */.R4)((amount) => amount > 0);
const isPlacebo = (0,authoring/* matches */.cK)(/^placebo$/i);
function notGiven(dataset) {
    return dataset.where('--OCCUR', (0,authoring/* equals */.aI)('N'));
}
/** The records where nothing but --DOSE can say how much was given. */
function owingDose(dataset) {
    return dataset.blank('--STAT', '--DOSTXT').except(notGiven(dataset));
}
const inEc = (id, part) => ({ id, domains: ['EC'], variables: ['ECDOSE'], parts: [part] });
const doseNegative = (0,authoring/* defineRule */.Km)({
    id: 'dose-negative',
    description: 'A dose, a total daily dose and an amount of vehicle are not negative.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Correct the amount, or leave it blank if it is unknown.',
    references: {
        fda: ['FDAB040'],
        p21: [
            { id: 'SD0014', variables: ['--DOSE'] },
            { id: 'SD1452', variables: ['--VAMT'] },
            inEc('SD1247', 'given'),
            inEc('SD1248', 'not-given'),
        ],
        cdisc: [inEc('CG0100', 'given'), inEc('CG0101', 'not-given')],
        core: [
            { id: 'CORE-000308', variables: ['--DOSE'] },
            { id: 'CORE-000517', variables: ['--DOSTOT'] },
            { id: 'CORE-000518', variables: ['--VAMT'] },
            inEc('CORE-000137', 'given'),
            inEc('CORE-000004', 'not-given'),
        ],
    },
    level: 'dataset',
    scope: { ...INTERVENTIONS, anyVariable: AMOUNTS },
    evaluate({ dataset, report }) {
        for (const amount of AMOUNTS) {
            const rows = dataset.where(amount, isNegative);
            if (rows.isEmpty)
                continue;
            const details = {
                variables: [amount],
                message: `${amount} is negative.`,
                fix: `Correct ${amount}. An unknown amount is left blank, not coded as a negative number.`,
            };
            const [given, missed] = [rows.and(owingDose(dataset)), rows.and(notGiven(dataset))];
            report(given, { ...details, part: 'given' });
            report(missed, { ...details, part: 'not-given' });
            report(rows.except(given).except(missed), details);
        }
    },
});
const collectedDoseZero = (0,authoring/* defineRule */.Km)({
    id: 'ec-dose-zero',
    description: 'A dose that was not taken is shown by ECOCCUR "N", never by an ECDOSE of 0.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Set ECOCCUR to "N", and leave ECDOSE blank or give the planned amount.',
    references: {
        p21: [inEc('SD1247', 'given'), inEc('SD1248', 'not-given')],
        cdisc: [inEc('CG0100', 'given'), inEc('CG0101', 'not-given')],
        core: [inEc('CORE-000137', 'given'), inEc('CORE-000004', 'not-given')],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['EC'], variables: ['ECDOSE'] },
    evaluate({ dataset, report }) {
        const zero = dataset.where('ECDOSE', (0,authoring/* equals */.aI)(0));
        if (zero.isEmpty)
            return;
        const variables = ['ECDOSE', 'ECOCCUR'];
        // 0 mg of a placebo is the amount of active ingredient, whereas 0 mL or 0 tablets is nothing taken.
        const inactive = dataset.where('ECTRT', (0,authoring/* matches */.cK)(/placebo/i)).and(dataset.where('ECDOSU', (0,authoring/* matches */.cK)(MASS)));
        report(zero.and(owingDose(dataset)).except(inactive).except(views_scheduled(dataset)), {
            part: 'given',
            variables,
            message: 'ECDOSE is 0, but ECOCCUR does not say that the dose was not taken.',
            fix: 'Give the amount taken. For a missed dose, set ECOCCUR to "N" and clear ECDOSE.',
        });
        report(zero.and(notGiven(dataset)), {
            part: 'not-given',
            variables,
            message: 'ECDOSE is 0 for a dose that was not taken.',
            fix: 'Leave ECDOSE blank, or give the amount that was planned.',
        });
    },
});
const collectedDoseMissing = recordRule({
    id: 'ec-dose-missing',
    description: 'A dose that was taken has its amount in ECDOSE or ECDOSTXT.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1279'], cdisc: ['CG0462'], core: ['CORE-000217'] },
    scope: { ...CLINICAL, domains: ['EC'] },
    variables: ['ECDOSE', 'ECDOSTXT', 'ECOCCUR'],
    message: 'ECDOSE and ECDOSTXT are blank, but ECOCCUR does not say that the dose was not taken.',
    fix: 'Give the amount in ECDOSE or ECDOSTXT, or set ECOCCUR to "N".',
    faulty: (dataset) => owingDose(dataset).and(dataset.blank('ECDOSE')),
});
const placeboDose = recordRule({
    id: 'ex-placebo-dose',
    description: 'The dose of a placebo in EX is 0.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1249'], cdisc: ['CG0102'] },
    scope: { ...CLINICAL, domains: ['EX'] },
    variables: ['EXDOSE', 'EXTRT'],
    message: 'EXDOSE is above 0 for a placebo.',
    fix: 'Set EXDOSE to 0, the amount of active ingredient. The number of tablets or the volume belongs in EC.',
    expected: '0',
    faulty: (dataset) => dataset.where('EXTRT', isPlacebo).and(dataset.where('EXDOSE', isPositive)),
});
const doseGivenTwice = recordRule({
    id: 'dose-with-dose-text',
    description: 'A dose is in --DOSE or in --DOSTXT, never in both.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: {
        p21: ['SD1047'],
        cdisc: ['CG0110', 'CG0111'],
        core: ['CORE-000092', { id: 'CORE-000445', domains: ['EX'] }],
    },
    scope: { ...INTERVENTIONS, variables: ['--DOSE', '--DOSTXT'] },
    variables: ['--DOSTXT', '--DOSE'],
    message: '--DOSE and --DOSTXT are both filled.',
    fix: 'Keep --DOSE if the dose is one number, and otherwise --DOSTXT.',
    faulty: (dataset) => dataset.filled('--DOSE', '--DOSTXT'),
});
const doseTextNumeric = recordRule({
    id: 'dose-text-numeric',
    description: '--DOSTXT holds only doses that are not one number, such as 200-400.',
    category: 'FORMAT',
    severity: 'WARNING',
    references: { p21: ['SD1464'], cdisc: ['CG0112'], core: ['CORE-000094'] },
    scope: { ...INTERVENTIONS, variables: ['--DOSTXT'] },
    variables: ['--DOSTXT'],
    message: '--DOSTXT is a plain number.',
    fix: 'Move the number to --DOSE.',
    faulty: (dataset) => dataset.where('--DOSTXT', (0,authoring/* matches */.cK)(/^(?:\d+(?:\.\d*)?|\.\d+)$/)),
});
const doseUnitMissing = populatedWith({
    id: 'dose-unit-missing',
    description: 'A dose has a unit, unless it is only a word such as UNKNOWN.',
    severity: 'WARNING',
    fix: 'Give the unit of the dose in --DOSU.',
    references: { p21: ['SD0035'], cdisc: ['CG0114'], core: ['CORE-000093'] },
    scope: INTERVENTIONS,
    when: ['--DOSE', '--DOSTXT', '--DOSTOT'],
    then: '--DOSU',
    unless: (dataset) => dataset.blank('--DOSE', '--DOSTOT').except(dataset.where('--DOSTXT', (0,authoring/* matches */.cK)(/\d/))),
});

;// CONCATENATED MODULE: ./rules/results/missing-results.ts





const UNEXPLAINED = ['no-result', 'standard-only'];
const originalResultMissing = (0,authoring/* defineRule */.Km)({
    id: 'original-result-missing',
    description: 'A record has an original result unless it is derived or not done, and no original unit without one.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Fill in --ORRES, or say why there is none: --STAT "NOT DONE", or --DRVFL "Y".',
    references: {
        p21: [
            { id: 'SD0047', parts: UNEXPLAINED },
            { id: 'SD0027', parts: ['unit'] },
            { id: 'SD1371', parts: ['last-observation'] },
            ...incidental({ id: 'SD1320', parts: ['no-result'] }),
        ],
        cdisc: [
            { id: 'CG0348', parts: UNEXPLAINED },
            { id: 'CG0553', parts: ['last-observation'] },
        ],
        core: [
            { id: 'CORE-000200', parts: UNEXPLAINED },
            { id: 'CORE-000083', parts: ['last-observation'] },
        ],
        legacy: [{ id: 'ASTR-FDAB035', domains: ['LB'], parts: ['unit'] }],
    },
    level: 'dataset',
    scope: { ...FINDINGS, ...unlessRequired('--ORRES'), variables: ['--ORRES'] },
    evaluate({ dataset, report }) {
        const blank = dataset.blank('--ORRES');
        if (blank.isEmpty)
            return;
        const collected = blank.except(flagged(dataset, '--DRVFL'));
        // A reason without its status is a fault of --STAT.
        const unexplained = collected.and(dataset.blank('--STAT', '--REASND'));
        report(unexplained.and(dataset.blank('--STRESC')), {
            part: 'no-result',
            variables: ['--ORRES', '--STRESC', '--STAT'],
            message: 'The record has no result, and --STAT does not say that the test was not done.',
            fix: 'Fill in the result, or set --STAT to "NOT DONE" and give the reason in --REASND.',
        });
        report(unexplained.and(dataset.filled('--STRESC')), {
            part: 'standard-only',
            variables: ['--ORRES', '--STRESC', '--DRVFL'],
            message: '--ORRES is blank beside a standard result, but the record is not marked as derived.',
            fix: 'Fill in --ORRES with the result as collected, or set --DRVFL to "Y" if it was derived.',
        });
        report(blank.and(dataset.filled('--ORRESU')), {
            part: 'unit',
            variables: ['--ORRES', '--ORRESU'],
            message: '--ORRES is blank, but --ORRESU is filled.',
            fix: 'Fill in --ORRES, or clear --ORRESU where there is no result.',
        });
        report(collected.and(flagged(dataset, '--LOBXFL')), {
            part: 'last-observation',
            variables: ['--ORRES', '--LOBXFL'],
            message: '--ORRES is blank, but --LOBXFL is "Y".',
            fix: 'Fill in --ORRES, or flag the last record before exposure that has a result.',
        });
    },
});
const standardResultMissing = (0,authoring/* defineRule */.Km)({
    id: 'standard-result-missing',
    description: '--STRESC is filled wherever a record has a result, a unit or category of one, or a baseline flag.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Fill in --STRESC with the result in its standard form.',
    references: {
        fda: [{ id: 'FDAB026', parts: ['--BLFL', '--LOBXFL'] }],
        p21: [
            { id: 'SD0036', parts: ['--ORRES'] },
            { id: 'SD0016', parts: ['--DRVFL'] },
            { id: 'SD0030', parts: ['--STRESU', 'unit-alone'] },
            { id: 'SD0045', parts: ['--RESCAT'] },
            { id: 'SD1131', parts: ['--BLFL'] },
            { id: 'SD1372', parts: ['--LOBXFL'] },
            { id: 'SD1320', parts: ['--ORRES', '--DRVFL', '--STRESN'] },
        ],
        cdisc: [
            { id: 'CG0397', parts: ['--ORRES', '--DRVFL'] },
            { id: 'CG0426', parts: ['--STRESU', 'unit-alone'] },
            { id: 'CG0427', parts: ['--RESCAT'] },
            { id: 'CG0569', parts: ['--LOBXFL'] },
        ],
        core: [
            { id: 'CORE-000021', parts: ['--ORRES', '--DRVFL'] },
            { id: 'CORE-000341', parts: ['--ORRES'] },
            { id: 'CORE-000133', parts: ['--STRESU', 'unit-alone'] },
            { id: 'CORE-000101', parts: ['--RESCAT'] },
            { id: 'CORE-000643', parts: ['--BLFL'] },
            { id: 'CORE-000105', parts: ['--LOBXFL'] },
        ],
        legacy: [{ id: 'ASTR-FDAB036', domains: ['LB'], parts: ['unit-alone'] }],
    },
    level: 'dataset',
    scope: { ...FINDINGS, ...unlessRequired('--STRESC'), variables: ['--STRESC'] },
    evaluate({ dataset, report }) {
        const blank = dataset.blank('--STRESC');
        if (blank.isEmpty)
            return;
        const filledBeside = (variable, fix, among = blank, part = variable) => {
            const message = `--STRESC is blank, but ${variable} is filled.`;
            report(among.and(dataset.filled(variable)), { part, variables: ['--STRESC', variable], message, fix });
        };
        const flaggedBeside = (flag, fix, among = blank) => {
            const message = `--STRESC is blank, but ${flag} is "Y".`;
            report(among.and(flagged(dataset, flag)), { part: flag, variables: ['--STRESC', flag], message, fix });
        };
        const clearUnit = 'Fill in --STRESC and --STRESN, or clear --STRESU where there is no result.';
        filledBeside('--ORRES', 'Copy or convert --ORRES into --STRESC, whether it is text or a number.');
        filledBeside('--STRESN', 'Write the number of --STRESN in --STRESC too.');
        flaggedBeside('--DRVFL', 'Put the derived result in --STRESC.', blank.except(notDone(dataset)));
        filledBeside('--STRESU', clearUnit, blank.and(dataset.blank('--STRESN')), 'unit-alone');
        filledBeside('--STRESU', clearUnit, blank.and(dataset.filled('--STRESN')));
        filledBeside('--RESCAT', 'Fill in the result that --RESCAT classifies, or clear --RESCAT.');
        flaggedBeside('--BLFL', 'Fill in --STRESC, or flag a record that has a result as the baseline.');
        flaggedBeside('--LOBXFL', 'Fill in --STRESC, or flag the last record before exposure that has a result.');
    },
});
const derivedWithOriginalResult = recordRule({
    id: 'derived-with-original-result',
    description: 'A derived record has no original result, since nothing was collected.',
    category: 'CONSISTENCY',
    severity: 'NOTICE',
    references: { p21: ['SD1137', 'SD1138'] },
    // The supplements for questionnaires, ratings and scales put a derived score in --ORRES too, and so does SEND.
    scope: { ...CLINICAL, ...FINDINGS, exceptDomains: ['QS', 'RS', 'FT'], variables: ['--DRVFL'] },
    variables: ['--ORRES', '--DRVFL'],
    message: '--ORRES is filled, but --DRVFL says that the record is derived.',
    fix: 'Clear --DRVFL if the result was collected or came from a vendor; otherwise keep it in --STRESC alone.',
    faulty: (dataset) => flagged(dataset, '--DRVFL').and(dataset.filled('--ORRES')),
});
const organismCategoryMissing = recordRule({
    id: 'mb-organism-category-missing',
    description: 'An organism that was found has a result category, such as INFECTING or COLONIZER.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1263'], cdisc: ['CG0193'] },
    scope: { ...CLINICAL, domains: ['MB'], variables: ['MBRESCAT'] },
    variables: ['MBRESCAT', 'MBTESTCD', 'MBSTRESC'],
    message: 'MBRESCAT is blank, but the record names an organism.',
    fix: 'Classify the organism in MBRESCAT.',
    faulty: (dataset) => dataset
        .where('MBTESTCD', (0,authoring/* equals */.aI)('ORGANISM'))
        .and(dataset.blank('MBRESCAT'))
        .and(dataset.filled('MBSTRESC'))
        .except(dataset.where('MBSTRESC', (0,authoring/* matches */.cK)(/^(?:NO GROWTH|NEGATIVE|NONE)$/i))),
});
const standardReferenceMissing = (0,authoring/* defineRule */.Km)({
    id: 'standard-reference-missing',
    description: 'A reference result is given in its standard form too.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Copy or convert --ORREF into --STREFC.',
    references: {
        p21: [
            { id: 'SD1369', parts: ['original'] },
            { id: 'SD1454', parts: ['derived'] },
            ...incidental({ id: 'SD1454', parts: ['derived too'] }),
        ],
        cdisc: ['CG0549'],
        core: ['CORE-000110'],
    },
    level: 'dataset',
    scope: { ...FINDINGS, since: '3.3', anyVariable: ['--ORREF', '--STREFC'] },
    needs: { variables: ['--STREFC'] },
    evaluate({ dataset, report }) {
        const unconverted = {
            part: 'original',
            variables: ['--STREFC', '--ORREF'],
            message: '--STREFC is blank, but --ORREF is filled.',
            fix: 'Copy or convert --ORREF into --STREFC.',
        };
        reportWith(report, dataset.blank('--STREFC').and(dataset.filled('--ORREF')), unconverted, () => ({
            'derived too': flagged(dataset, '--DRVFL'),
        }));
        if (!dataset.has('--STREFC'))
            return;
        report(dataset.blank('--STREFC', '--ORREF').and(flagged(dataset, '--DRVFL')), {
            part: 'derived',
            severity: 'NOTICE',
            variables: ['--STREFC', '--DRVFL'],
            message: '--STREFC is blank on a derived record.',
            fix: 'Fill in --STREFC if the derived test has a reference result.',
        });
    },
});

;// CONCATENATED MODULE: ./src/data/compare-numbers.ts


/** Compares two columns of the same rows, with the tolerance of `nearlyEqual`. */
function compareNumbers(left, right) {
    const { length } = left;
    const [below, equal, above] = [(0,row_set/* wordsFor */.tu)(length), (0,row_set/* wordsFor */.tu)(length), (0,row_set/* wordsFor */.tu)(length)];
    if (hasNumbers(left) && hasNumbers(right)) {
        const [leftValues, rightValues] = [unboxed(left), unboxed(right)];
        const [leftCodes, rightCodes] = [left.codes, right.codes];
        for (let i = 0, row = 0; i < equal.length; i++) {
            let less = 0;
            let more = 0;
            let same = 0;
            for (const end = Math.min(row + 32, length); row < end; row++) {
                const x = leftValues[leftCodes[row] ?? 0] ?? NaN;
                const y = rightValues[rightCodes[row] ?? 0] ?? NaN;
                less |= Number(x < y) << (row & 31);
                more |= Number(x > y) << (row & 31);
                same |= Number((0,data_value/* nearlyEqual */.q8)(x, y)) << (row & 31);
            }
            below[i] = less & ~same;
            above[i] = more & ~same;
            equal[i] = same;
        }
    }
    return { below: new row_set/* RowSet */.rp(length, below), equal: new row_set/* RowSet */.rp(length, equal), above: new row_set/* RowSet */.rp(length, above) };
}
function hasNumbers({ values }) {
    return values.some((value) => value !== null);
}
/** NaN stands for a missing number, since every comparison with it is false. */
function unboxed({ values }) {
    const numbers = new Float64Array(values.length);
    for (let code = 0; code < numbers.length; code++)
        numbers[code] = values[code] ?? NaN;
    return numbers;
}

;// CONCATENATED MODULE: ./rules/results/rounding.ts

/** Whether a number, written with the decimals that `shown` has, could come out as `shown`. */
function roundsTo(number, shown) {
    const error = Math.abs(number - ((0,authoring/* toNumber */.Ro)(shown) ?? Number(shown)));
    const text = (0,authoring/* toText */.fE)(shown).trim();
    // Without an exponent, no step is above 1.
    if (error > 1 && !/e/i.test(text))
        return false;
    const exponentAt = Math.max(text.indexOf('e'), text.indexOf('E'));
    const [end, exponent] = exponentAt < 0 ? [text.length, 0] : [exponentAt, Number(text.slice(exponentAt + 1))];
    const decimals = text.includes('.') ? end - text.indexOf('.') - 1 : 0;
    const halfStep = 0.5 * 10 ** (exponent - decimals);
    // A number that lies exactly halfway may have been stored a little to either side.
    return error <= halfStep * (1 + 1e-9);
}

;// CONCATENATED MODULE: ./rules/results/numbers.ts





/** Text that reads as a number and is none: a code such as 007, or a grade such as +2. */
const CODE_OR_GRADE = /^(?:0\d+|\+\d)$/;
/** SAS's BEST12. and R's format() keep at least seven significant digits, so less than this is only display. */
const DISPLAY_PRECISION = 1e-6;
function lackingNumber(dataset, text, number) {
    const rows = numeric(dataset, text).and(dataset.blank(number));
    return rows.isEmpty ? rows : rows.except(dataset.where(text, (0,authoring/* matches */.cK)(CODE_OR_GRADE)));
}
function differing(dataset, left, right) {
    const { below, above } = compareNumbers(dataset.numbers(left), dataset.numbers(right));
    return below.or(above);
}
/** A text variable that is too short cuts off the last of many decimals, without rounding. */
function isCutShort(number, text) {
    return /\.\d{4}/.test(text) && String(number).startsWith(text);
}
/** Those of the rows where `shown` is `exact`, rounded or cut short. */
function roundedFrom(dataset, shown, exact, rows) {
    const isRounded = (number, text) => number !== null && (roundsTo(number, text) || isCutShort(number, text));
    return rows.isEmpty ? rows : dataset.numbers(exact).whereBeside(dataset.text(shown), isRounded, rows);
}
const numericResultMissing = (0,authoring/* defineRule */.Km)({
    id: 'numeric-result-missing',
    description: 'A standard result that is a number is in --STRESN too.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Copy the number in --STRESC to --STRESN.',
    references: {
        fda: ['FDAB031'],
        p21: ['SD1122'],
        core: ['CORE-000863', 'CORE-000542'],
        legacy: [{ id: 'ASTR-FDAB036', domains: ['LB'], parts: ['with-unit'] }],
    },
    level: 'dataset',
    scope: { ...FINDINGS, variables: ['--STRESC'] },
    needs: { variables: ['--STRESN'] },
    evaluate({ dataset, spec, report }) {
        const rows = lackingNumber(dataset, '--STRESC', '--STRESN');
        // Where the guide lists no --STRESN, as in PE or CL, a number is a code or a grade.
        const isDescriptive = !dataset.has('--STRESN') && !spec.isCustom && spec.variable('--STRESN')?.origin !== 'guide';
        const severity = isDescriptive ? 'NOTICE' : 'WARNING';
        const details = {
            severity,
            variables: ['--STRESN', '--STRESC', '--STRESU'],
            message: '--STRESN is blank, but --STRESC is a number.',
            fix: 'Copy the number in --STRESC to --STRESN.',
            expected: (row) => (0,authoring/* toText */.fE)(dataset.numbers('--STRESC').at(row)),
        };
        report(rows.and(dataset.filled('--STRESU')), { ...details, part: 'with-unit' });
        report(rows.and(dataset.blank('--STRESU')), details);
    },
});
const numericResultDiffers = (0,authoring/* defineRule */.Km)({
    id: 'numeric-result-differs',
    description: '--STRESN is the number that --STRESC spells.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Derive --STRESN from --STRESC, after any rounding.',
    references: { fda: ['FDAB031'], p21: ['SD1212'], core: ['CORE-000542'] },
    level: 'dataset',
    scope: { ...FINDINGS, variables: ['--STRESC', '--STRESN'] },
    evaluate({ dataset, report }) {
        const [spelled, numbers] = [dataset.numbers('--STRESC'), dataset.numbers('--STRESN')];
        const isApart = (a, b) => a !== null && b !== null && Math.abs(a - b) > DISPLAY_PRECISION * Math.abs(b);
        const unequal = differing(dataset, '--STRESC', '--STRESN');
        const rounded = roundedFrom(dataset, '--STRESC', '--STRESN', unequal).or(roundedFrom(dataset, '--STRESN', '--STRESC', unequal));
        const details = { variables: ['--STRESN', '--STRESC'], expected: (row) => (0,authoring/* toText */.fE)(spelled.at(row)) };
        report(unequal.except(rounded), {
            ...details,
            message: '--STRESN is not the number in --STRESC.',
            fix: 'Correct the one that is wrong, and derive --STRESN from --STRESC.',
        });
        report(spelled.whereBeside(numbers, isApart, rounded), {
            ...details,
            severity: 'NOTICE',
            message: '--STRESN and --STRESC are rounded differently.',
            fix: 'Round once, and derive both from the rounded result.',
        });
    },
});
const numericResultBesideText = recordRule({
    id: 'numeric-result-beside-text',
    description: '--STRESN is blank where --STRESC is not a number.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { fda: ['FDAB031'], p21: ['SD1448'], core: ['CORE-000732'] },
    scope: { ...FINDINGS, variables: ['--STRESC', '--STRESN'] },
    variables: ['--STRESN', '--STRESC'],
    message: '--STRESN is filled, but --STRESC is not a number.',
    fix: 'Clear --STRESN, also for a result beyond a limit: a value is imputed in analysis. For a score, put the number in --STRESC.',
    faulty: (dataset) => textual(dataset, '--STRESC').and(numeric(dataset, '--STRESN')),
});
const resultChangedInSameUnit = (0,authoring/* defineRule */.Km)({
    id: 'result-changed-in-same-unit',
    description: 'Where the original and standard units are the same, so are the results, rounding aside.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Correct the conversion, or the unit that is wrong.',
    references: { p21: ['SD1353'] },
    level: 'dataset',
    scope: { ...FINDINGS, variables: ['--ORRES', '--ORRESU', '--STRESC', '--STRESU'] },
    evaluate({ dataset, report }) {
        const changed = differing(dataset, '--ORRES', '--STRESC').and(dataset.filled('--ORRESU', '--STRESU'));
        const rows = dataset.text('--ORRESU').whereBeside(dataset.text('--STRESU'), (a, b) => a === b, changed);
        // Where --STRESN still has the original's number, the fault is that it and --STRESC differ.
        const unexplained = rows.isEmpty
            ? rows
            : rows.except(compareNumbers(dataset.numbers('--ORRES'), dataset.numbers('--STRESN')).equal);
        report(unexplained.except(roundedFrom(dataset, '--STRESC', '--ORRES', unexplained)), {
            variables: ['--STRESC', '--ORRES', '--STRESU', '--ORRESU'],
            message: '--STRESC is not the number in --ORRES, although their units are the same.',
            fix: 'Copy --ORRES unchanged, or correct the unit that is wrong.',
            expected: (row) => dataset.text('--ORRES').at(row),
        });
    },
});
const numericReferenceMissing = recordRule({
    id: 'numeric-reference-missing',
    description: 'A standard reference result that is a number is in --STREFN too.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1370'], cdisc: ['CG0550'], core: ['CORE-000295'] },
    scope: { ...FINDINGS, since: '3.3', variables: ['--STREFC'] },
    variables: ['--STREFN', '--STREFC'],
    message: '--STREFN is blank, but --STREFC is a number.',
    fix: 'Copy the number in --STREFC to --STREFN.',
    faulty: (dataset) => lackingNumber(dataset, '--STREFC', '--STREFN'),
});

;// CONCATENATED MODULE: ./rules/results/occurrence.ts




/** AE, DS, DV and EX hold only what happened, so --OCCUR there is a finding of its own. */
const PROMPTED = {
    ...CLINICAL,
    classes: ['EVENTS', 'INTERVENTIONS'],
    exceptDomains: ['AE', 'DS', 'DV', 'EX'],
    variables: ['--OCCUR'],
};
const occurrenceNotPrespecified = (0,authoring/* defineRule */.Km)({
    id: 'occurrence-not-prespecified',
    description: '--OCCUR is filled only for a prespecified event, intervention or visit.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Set --PRESP to "Y" if the form asked about it; otherwise clear --OCCUR.',
    references: {
        p21: ['SD0041', { id: 'SD1467', parts: ['observation'] }],
        cdisc: [
            { id: 'CG0089', parts: ['observation'] },
            { id: 'CG0087', parts: ['observation'] },
            { id: 'CG0654', domains: ['SV'] },
        ],
        core: [
            { id: 'CORE-000016', parts: ['observation'] },
            { id: 'CORE-000014', parts: ['observation'] },
            { id: 'CORE-000038', domains: ['SV'] },
        ],
    },
    level: 'dataset',
    scope: { ...PROMPTED, domains: ['SV'] },
    needs: { variables: ['--PRESP'] },
    evaluate({ dataset, report }) {
        report(dataset.filled('--OCCUR').except(flagged(dataset, '--PRESP')), {
            part: dataset.domain === 'SV' ? 'visit' : 'observation',
            // The absence of the variable is the fault then, and has its own finding.
            severity: dataset.has('--PRESP') || dataset.domain === 'SV' ? 'WARNING' : 'NOTICE',
            variables: ['--PRESP', '--OCCUR'],
            message: '--OCCUR is filled, but --PRESP is not "Y".',
            fix: 'Set --PRESP to "Y" if it was planned or asked about on the form; otherwise clear --OCCUR.',
            expected: 'Y',
        });
    },
});
const occurrenceNotDone = recordRule({
    id: 'occurrence-with-not-done',
    description: 'A question that was not answered has no answer in --OCCUR.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1467'], cdisc: ['CG0087'], core: ['CORE-000014'] },
    scope: { ...PROMPTED, variables: ['--OCCUR', '--STAT'] },
    variables: ['--OCCUR', '--STAT'],
    message: '--OCCUR is filled, but --STAT is "NOT DONE".',
    fix: 'Clear --STAT if the question was answered, even with "N"; otherwise clear --OCCUR.',
    faulty: (dataset) => notDone(dataset).and(dataset.filled('--OCCUR')),
});
const occurrenceMissing = (0,authoring/* defineRule */.Km)({
    id: 'occurrence-missing',
    description: 'A prespecified event or intervention says whether it occurred, or that the question was not answered.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Set --OCCUR to "Y" or "N", or --STAT to "NOT DONE".',
    references: {
        p21: ['SD0042'],
        cdisc: [
            { id: 'CG0086', parts: ['status-blank'] },
            { id: 'CG0081', parts: ['status-blank', 'status-other'] },
            { id: 'CG0404', parts: ['status-absent'] },
        ],
        core: [
            { id: 'CORE-000018', parts: ['status-blank'] },
            { id: 'CORE-000117', parts: ['status-blank', 'status-other'] },
            { id: 'CORE-000118', parts: ['status-absent'] },
        ],
    },
    level: 'dataset',
    scope: { ...PROMPTED, variables: ['--OCCUR', '--PRESP'] },
    evaluate({ dataset, report }) {
        const rows = flagged(dataset, '--PRESP')
            .and(dataset.blank('--OCCUR'))
            .except(notDone(dataset))
            .except(views_scheduled(dataset));
        const details = {
            variables: ['--OCCUR', '--PRESP', '--STAT'],
            message: '--PRESP is "Y", but --OCCUR is blank and --STAT is not "NOT DONE".',
            fix: 'Set --OCCUR to "Y" or "N". If the question was not answered, set --STAT to "NOT DONE".',
        };
        report(rows.and(dataset.blank('--STAT')), {
            ...details,
            part: dataset.has('--STAT') ? 'status-blank' : 'status-absent',
        });
        report(rows.and(dataset.filled('--STAT')), { ...details, part: 'status-other' });
    },
});

;// CONCATENATED MODULE: ./rules/results/outcomes.ts



const RESOLVED = ['RECOVERED/RESOLVED', 'RECOVERED/RESOLVED WITH SEQUELAE'];
const UNRESOLVED = 'NOT RECOVERED/NOT RESOLVED';
const SURVIVED = [...RESOLVED, UNRESOLVED, 'RECOVERING/RESOLVING', 'UNKNOWN'];
const AE = { ...CLINICAL, domains: ['AE'], variables: ['AEOUT'] };
const fatalWithoutDeathCriterion = recordRule({
    id: 'ae-fatal-without-death-criterion',
    description: 'A fatal event has "Y" in AESDTH.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD0090'] },
    scope: { ...AE, variables: ['AEOUT', 'AESDTH'] },
    variables: ['AESDTH', 'AEOUT'],
    message: 'AEOUT is "FATAL", but AESDTH is not "Y".',
    fix: 'Set AESDTH and AESER to "Y", or correct AEOUT.',
    expected: 'Y',
    faulty: (dataset) => dataset.where('AEOUT', (0,authoring/* equals */.aI)('FATAL')).and(dataset.where('AESDTH', (0,authoring/* oneOf */.yL)(['N', '']))),
});
const deathCriterionNotFatal = recordRule({
    id: 'ae-death-criterion-not-fatal',
    description: 'An event that results in death has the outcome FATAL.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD0091'] },
    scope: { ...AE, variables: ['AEOUT', 'AESDTH'] },
    variables: ['AEOUT', 'AESDTH'],
    message: 'AESDTH is "Y", but AEOUT is not "FATAL".',
    fix: 'Set AEOUT to "FATAL", or correct AESDTH.',
    expected: 'FATAL',
    faulty: (dataset) => dataset.where('AESDTH', (0,authoring/* equals */.aI)('Y')).and(dataset.where('AEOUT', (0,authoring/* oneOf */.yL)([...SURVIVED, '']))),
});
/** A sponsor may close a record when the severity changes, and open the next on that day or the day after. */
function continued(ae, ended) {
    const days = (name) => ae.dates(name).map((date) => date?.day ?? null);
    const [starts, ends] = [days('AESTDTC'), days('AEENDTC')];
    const startCounts = ae.groupBy(['USUBJID', 'AETERM']).fold(ae.all, () => new Map(), (counts, row) => counts.set(starts.at(row), (counts.get(starts.at(row)) ?? 0) + 1));
    return ended.filter((row) => {
        const end = ends.at(row);
        const anotherStarts = (day) => (startCounts.at(row).get(day) ?? 0) > Number(starts.at(row) === day);
        return end !== null && (anotherStarts(end) || anotherStarts(end + 1));
    });
}
const unresolvedWithEnd = (0,authoring/* defineRule */.Km)({
    id: 'ae-unresolved-with-end-date',
    description: 'An event that has not resolved has no end date, unless a later record continues it.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Clear AEENDTC, or correct AEOUT.',
    references: { p21: ['SD1332'] },
    level: 'domain',
    scope: { ...AE, variables: ['AEOUT', 'AEENDTC'] },
    evaluate({ dataset, report }) {
        const ended = dataset.where('AEOUT', (0,authoring/* equals */.aI)(UNRESOLVED)).and(dataset.filled('AEENDTC'));
        report(ended.isEmpty ? ended : ended.except(continued(dataset, ended)), {
            variables: ['AEENDTC', 'AEOUT'],
            message: `AEENDTC is filled, but AEOUT is "${UNRESOLVED}".`,
            fix: "Clear AEENDTC, or correct AEOUT. If the date is that of death or of the last contact, say so in the reviewer's guide.",
        });
    },
});
const resolvedWithoutEnd = recordRule({
    id: 'ae-resolved-without-end',
    description: 'An event that has resolved has an end date or a duration.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1333'] },
    scope: AE,
    variables: ['AEENDTC', 'AEOUT', 'AEDUR'],
    message: 'AEOUT says that the event resolved, but it has no end date and no duration.',
    fix: 'Give AEENDTC as far as it is known, or correct AEOUT.',
    faulty: (dataset) => dataset.where('AEOUT', (0,authoring/* oneOf */.yL)(RESOLVED)).and(dataset.blank('AEENDTC', 'AEDUR')),
});

;// CONCATENATED MODULE: ./rules/results/ranges.ts




const ORIGINAL = { low: '--ORNRLO', high: '--ORNRHI', text: '--ORRES', number: '--ORRES' };
const STANDARD = { low: '--STNRLO', high: '--STNRHI', text: '--STRESC', number: '--STRESN' };
const RANGES = [ORIGINAL, STANDARD];
const LIMITS = RANGES.flatMap(({ low, high }) => [low, high]);
/** A measurement that is not one number: beyond a limit (<40, BLQ), or between two (0-2 cells per field). */
const BOUNDED = /^\s*(?:[<>≤≥]|(?:[AB]LO?Q|[AB]QL)$|\d*\.?\d+\s*-\s*\d*\.?\d+$)/i;
const rangeInverted = (0,authoring/* defineRule */.Km)({
    id: 'range-inverted',
    description: 'The upper limit of a normal range is above the lower.',
    category: 'LIMIT',
    severity: 'WARNING',
    fix: 'Correct the limits, which may have been swapped.',
    references: {
        fda: ['FDAB039'],
        p21: [{ id: 'SD0028', variables: [STANDARD.high], parts: ['below', 'below-beside-text'] }],
        core: [
            { id: 'CORE-000672', variables: [STANDARD.high] },
            { id: 'CORE-000889', variables: [ORIGINAL.high] },
        ],
        legacy: [{ id: 'ASTR-FDAB039', parts: ['below'] }],
    },
    level: 'dataset',
    scope: { ...FINDINGS, anyVariable: LIMITS },
    evaluate({ dataset, report }) {
        for (const { low, high, text } of RANGES) {
            const { below, equal } = compareNumbers(dataset.numbers(high), dataset.numbers(low));
            const variables = [high, low];
            const fix = `Correct ${low} and ${high}, which may have been swapped.`;
            const inverted = { variables, message: `${high} is below ${low}.`, fix };
            const besideText = below.isEmpty ? below : below.and(textual(dataset, text));
            report(below.except(besideText), { ...inverted, part: 'below' });
            report(besideText, { ...inverted, part: 'below-beside-text' });
            // From 0 to 0 is the usual range of what should not be found at all.
            report(equal.isEmpty ? equal : equal.except(dataset.numbers(high).where((limit) => limit === 0)), {
                part: 'equal',
                severity: 'NOTICE',
                variables,
                message: `${high} equals ${low}.`,
                fix: 'Check both limits. If the range has only one, leave the other blank.',
            });
        }
    },
});
const rangeNotNumeric = (0,authoring/* defineRule */.Km)({
    id: 'range-not-numeric',
    description: 'Where a result is a number, so are the limits of its normal range.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Give each limit as a plain number, and leave an open end blank.',
    references: { legacy: ['ASTR-FDAB039'] },
    level: 'dataset',
    scope: { ...FINDINGS, anyVariable: LIMITS },
    evaluate({ dataset, report }) {
        for (const { low, high, number } of RANGES) {
            for (const limit of [low, high]) {
                const rows = textual(dataset, limit);
                if (rows.isEmpty)
                    continue;
                report(rows.and(numeric(dataset, number)), {
                    variables: [limit, number],
                    message: `${limit} is not a number, but ${number} is.`,
                    fix: `Give ${limit} as a plain number, without sign of comparison or unit, or leave it blank. A range in words belongs in --STNRC.`,
                });
            }
        }
    },
});
const rangeBesideText = (0,authoring/* defineRule */.Km)({
    id: 'lb-range-beside-text',
    description: 'A laboratory result has range limits only if it is a measurement.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Clear the limits, and give the normal values of a text result in LBSTNRC.',
    references: {
        p21: [
            { id: 'SD1470', parts: [ORIGINAL.low] },
            { id: 'SD1471', parts: [ORIGINAL.high] },
            { id: 'SD1472', parts: [STANDARD.low] },
            { id: 'SD1473', parts: [STANDARD.high] },
        ],
        cdisc: [
            { id: 'CG0180', parts: [ORIGINAL.low] },
            { id: 'CG0181', parts: [ORIGINAL.high] },
            { id: 'CG0182', parts: [STANDARD.low] },
            { id: 'CG0183', parts: [STANDARD.high] },
        ],
        core: [
            { id: 'CORE-000290', parts: [ORIGINAL.low] },
            { id: 'CORE-000289', parts: [ORIGINAL.high] },
            { id: 'CORE-000298', parts: [STANDARD.low] },
            { id: 'CORE-000299', parts: [STANDARD.high] },
        ],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['LB'], variables: ['LBORRES'], anyVariable: LIMITS },
    evaluate({ dataset, report }) {
        const words = textual(dataset, 'LBORRES').except(dataset.where('LBORRES', (0,authoring/* matches */.cK)(BOUNDED)));
        for (const limit of LIMITS) {
            report(words.and(dataset.filled(limit)), {
                part: limit,
                variables: ['LBORRES', ...LIMITS],
                message: 'LBORRES is not a measurement, but the record has the range limits of one.',
                fix: 'Clear the limits and give the normal values in LBSTNRC, or correct LBORRES if it is meant as a number.',
            });
        }
    },
});
/** Of the records with an indicator, those that one range bears out and those that it contradicts. */
function weigh(dataset, { low, high, number }, says) {
    const toLow = compareNumbers(dataset.numbers(number), dataset.numbers(low));
    const toHigh = compareNumbers(dataset.numbers(number), dataset.numbers(high));
    const [hasLow, hasHigh] = [
        toLow.below.or(toLow.equal).or(toLow.above),
        toHigh.below.or(toHigh.equal).or(toHigh.above),
    ];
    // A result at a limit may be on either side of it before rounding.
    const denies = says.normal
        .and(toLow.below.or(toHigh.above))
        .or(says.low.and(toLow.above))
        .or(says.high.and(toHigh.below));
    const judged = says.normal.and(hasLow.or(hasHigh)).or(says.low.and(hasLow)).or(says.high.and(hasHigh));
    return { agrees: judged.except(denies), denies };
}
const rangeIndicatorContradicted = (0,authoring/* defineRule */.Km)({
    id: 'range-indicator-contradicted',
    description: 'LOW, NORMAL or HIGH in --NRIND agrees with the result and its normal range.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Correct the indicator, the result or the range.',
    level: 'dataset',
    scope: { ...FINDINGS, variables: ['--NRIND'], anyVariable: LIMITS },
    evaluate({ dataset, report, skip }) {
        const saying = (term) => dataset.where('--NRIND', (0,authoring/* equals */.aI)(term));
        const says = { low: saying('LOW'), normal: saying('NORMAL'), high: saying('HIGH') };
        const original = weigh(dataset, ORIGINAL, says);
        const standard = weigh(dataset, STANDARD, says);
        // The indicator may refer to either range, and conversion rounds, so one that bears it out is enough.
        const rows = original.denies.or(standard.denies).except(original.agrees).except(standard.agrees);
        if (rows.isEmpty)
            return;
        const unweighed = RANGES.find(({ low, number }) => dataset.has(low) && !dataset.has(number));
        if (unweighed) {
            skip(`${dataset.name} has no variable ${dataset.resolve(unweighed.number)}`);
            return;
        }
        const inverted = RANGES.map(({ low, high }) => compareNumbers(dataset.numbers(high), dataset.numbers(low)).below);
        report(inverted.reduce((kept, faulty) => kept.except(faulty), rows), {
            variables: ['--NRIND', ...RANGES.flatMap(({ low, high, number }) => [number, low, high])],
            message: '--NRIND does not agree with the result and its normal range.',
            fix: 'Correct --NRIND, the result or the range. If the indicator follows other limits, say so in define.xml.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/results/seriousness.ts



/** What makes an event serious under ICH E2A and, for AESINTV, the rules for devices. */
const REGULATORY_CRITERIA = ['AESDTH', 'AESLIFE', 'AESHOSP', 'AESDISAB', 'AESCONG', 'AESMIE', 'AESINTV'];
/** Cancer and overdose are criteria only under older definitions, which a protocol may or may not follow. */
const CRITERIA = [...REGULATORY_CRITERIA, 'AESCAN', 'AESOD'];
const seriousness_AE = { ...CLINICAL, domains: ['AE'], variables: ['AESER'] };
const seriousWithoutCriterion = (0,authoring/* defineRule */.Km)({
    id: 'ae-serious-without-criterion',
    description: 'A serious event meets at least one seriousness criterion.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Set the criterion that applies, such as AESHOSP, or correct AESER.',
    references: { p21: ['SD0009'], cdisc: ['CG0042'], core: ['CORE-000266'] },
    level: 'dataset',
    scope: seriousness_AE,
    evaluate({ dataset, report }) {
        const serious = dataset.where('AESER', (0,authoring/* equals */.aI)('Y'));
        report(serious.except(dataset.whereAny(CRITERIA, (0,authoring/* equals */.aI)('Y'))), {
            variables: ['AESER', ...CRITERIA],
            message: 'AESER is "Y", but no seriousness criterion is.',
            fix: 'Set the criterion that applies, such as AESHOSP, or correct AESER.',
        });
    },
});
const seriousnessMissing = recordRule({
    id: 'ae-seriousness-missing',
    description: 'An adverse event says whether it is serious.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { cdisc: ['CG0042'], core: ['CORE-000266'] },
    scope: seriousness_AE,
    variables: ['AESER'],
    message: 'AESER is blank, and no seriousness criterion is "Y".',
    fix: 'Set AESER to "N", or to "Y" with the criterion that applies.',
    faulty: (dataset) => dataset.blank('AESER').except(dataset.whereAny(CRITERIA, (0,authoring/* equals */.aI)('Y'))),
});
const criterionWithoutSerious = (0,authoring/* defineRule */.Km)({
    id: 'ae-criterion-without-serious',
    description: 'An event that meets a seriousness criterion is serious.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Set AESER to "Y", or correct the criterion.',
    references: {
        p21: [
            { id: 'SD1132', parts: ['criterion'] },
            { id: 'SD1062', parts: ['overdose'] },
        ],
        cdisc: ['CG0041'],
        core: ['CORE-000022'],
    },
    level: 'dataset',
    scope: { ...seriousness_AE, anyVariable: CRITERIA },
    evaluate({ dataset, report }) {
        const notSerious = dataset.where('AESER', (0,authoring/* equals */.aI)('N')).or(dataset.blank('AESER'));
        const certain = dataset.whereAny(REGULATORY_CRITERIA, (0,authoring/* equals */.aI)('Y'));
        const details = {
            variables: ['AESER', ...CRITERIA],
            message: 'A seriousness criterion is "Y", but AESER is not.',
            fix: 'Set AESER to "Y", or correct the criterion.',
            expected: 'Y',
        };
        const parts = { criterion: CRITERIA.filter((name) => name !== 'AESOD'), overdose: ['AESOD'] };
        for (const [part, criteria] of Object.entries(parts)) {
            const rows = notSerious.and(dataset.whereAny(criteria, (0,authoring/* equals */.aI)('Y')));
            report(rows.and(certain), { ...details, part });
            report(rows.except(certain), { ...details, part, severity: 'WARNING' });
        }
    },
});

;// CONCATENATED MODULE: ./rules/results/status.ts




const OBSERVATIONS = { classes: GENERAL_CLASSES };
const notDoneWithResult = (0,authoring/* defineRule */.Km)({
    id: 'not-done-with-result',
    description: 'A test that was not done has no result.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Clear --STAT if the test was done; otherwise clear the result.',
    references: {
        fda: ['FDAB042'],
        p21: [{ id: 'SD1123', parts: ['original'] }],
        cdisc: [{ id: 'CG0422', parts: ['original'] }],
        core: ['CORE-000675', ...['CORE-000099', 'CORE-000568', 'CORE-000650'].map((id) => ({ id, parts: ['original'] }))],
    },
    level: 'dataset',
    scope: { ...FINDINGS, variables: ['--STAT'] },
    evaluate({ dataset, report }) {
        // FDA's Technical Conformance Guide has a skipped item scored where the instrument says how.
        const rows = notDone(dataset).except(dataset.where('--REASND', (0,authoring/* equals */.aI)('LOGICALLY SKIPPED ITEM')));
        if (rows.isEmpty)
            return;
        const details = {
            variables: ['--STAT', '--ORRES', '--STRESC', '--STRESN'],
            message: '--STAT is "NOT DONE", but the record has a result.',
            fix: 'Clear --STAT if the test was done. Otherwise clear the result, and put any explanation in --REASND.',
        };
        report(rows.and(dataset.filled('--ORRES')), { ...details, part: 'original' });
        // An instrument may prescribe a score for an item that was not answered.
        const standardOnly = rows.and(dataset.blank('--ORRES')).except(dataset.blank('--STRESC', '--STRESN'));
        report(standardOnly, { ...details, severity: 'WARNING' });
    },
});
const notDoneWithoutReason = (0,authoring/* defineRule */.Km)({
    id: 'not-done-without-reason',
    description: 'A record that is not done gives the reason.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Give the reason in --REASND.',
    references: {
        fda: ['FDAB042'],
        p21: ['SD1124'],
        core: [
            { id: 'CORE-000774', parts: ['test'] },
            { id: 'CORE-000440', domains: ['LB', 'MI'] },
        ],
    },
    level: 'dataset',
    scope: { ...OBSERVATIONS, variables: ['--STAT'] },
    needs: { variables: ['--REASND'] },
    evaluate({ dataset, spec, report }) {
        report(notDone(dataset).and(dataset.blank('--REASND')), {
            part: spec.class?.startsWith('FINDINGS') ? 'test' : 'question',
            // Without the variable, the study did not ask why.
            severity: dataset.has('--REASND') ? 'WARNING' : 'NOTICE',
            variables: ['--REASND', '--STAT'],
            message: '--STAT is "NOT DONE", but --REASND is blank.',
            fix: "Give the reason in --REASND. If none was collected, say so in the reviewer's guide.",
        });
    },
});
const reasonWithoutNotDone = recordRule({
    id: 'reason-without-not-done',
    description: 'A record with a reason for not being done has the status NOT DONE.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD0023'], cdisc: ['CG0094'], core: ['CORE-000225', 'CORE-000520'] },
    // These domains may have neither variable, which is a finding of its own.
    scope: { ...OBSERVATIONS, exceptDomains: ['AE', 'DS', 'DV', 'EX', 'IE'], variables: ['--REASND'] },
    variables: ['--STAT', '--REASND'],
    message: '--REASND is filled, but --STAT is not "NOT DONE".',
    fix: 'Set --STAT to "NOT DONE", or clear --REASND.',
    expected: 'NOT DONE',
    faulty: (dataset) => dataset.filled('--REASND').except(notDone(dataset)),
});

;// CONCATENATED MODULE: ./rules/results/topics.ts


const TOPICS = {
    INTERVENTIONS: '--TRT',
    EVENTS: '--TERM',
    FINDINGS: '--TESTCD',
    'FINDINGS ABOUT': '--TESTCD',
};
function placeholderTopic({ word, ids, ...metadata }) {
    const byTopic = ([test, treatment, term]) => [
        { id: test, variables: ['--TESTCD'] },
        { id: treatment, variables: ['--TRT'] },
        { id: term, variables: ['--TERM'] },
    ];
    return (0,authoring/* defineRule */.Km)({
        ...metadata,
        category: 'CONSISTENCY',
        severity: 'WARNING',
        references: { p21: byTopic(ids.p21), cdisc: byTopic(ids.cdisc), core: byTopic(ids.core) },
        level: 'dataset',
        scope: { ...CLINICAL, classes: GENERAL_CLASSES },
        evaluate({ dataset, spec, report }) {
            const topic = spec.class && TOPICS[spec.class];
            if (!topic)
                return;
            report(dataset.where(topic, (0,authoring/* matches */.cK)(new RegExp(`^${word}$`, 'i'))), {
                variables: [topic],
                message: `${topic} is "${word}", which does not say what the record is about.`,
                fix: metadata.fix,
            });
        },
    });
}
const topicOther = placeholderTopic({
    id: 'topic-other',
    description: 'A topic variable names the test, treatment or event, and is never OTHER.',
    word: 'OTHER',
    fix: 'Use what was written under "Other, specify".',
    ids: {
        p21: ['SD1272', 'SD1273', 'SD1274'],
        cdisc: ['CG0341', 'CG0342', 'CG0343'],
        core: ['CORE-000159', 'CORE-000160', 'CORE-000161'],
    },
});
const topicMultiple = placeholderTopic({
    id: 'topic-multiple',
    description: 'A topic variable names one test, treatment or event, and is never MULTIPLE.',
    word: 'MULTIPLE',
    fix: 'Make one record for each test, treatment or event.',
    ids: {
        p21: ['SD1275', 'SD1276', 'SD1277'],
        cdisc: ['CG0344', 'CG0345', 'CG0346'],
        core: ['CORE-000162', 'CORE-000163', 'CORE-000164'],
    },
});

;// CONCATENATED MODULE: ./rules/results/toxicity.ts


/** A dataset that has --TOX and no --TOXGR at all is a finding about its variables. */
const GRADED = { classes: ['EVENTS', 'FINDINGS'], variables: ['--TOX', '--TOXGR'] };
const toxicityGradeMissing = populatedWith({
    id: 'toxicity-grade-missing',
    severity: 'WARNING',
    references: { p21: ['SD1036'], cdisc: ['CG0428'], core: ['CORE-000102'] },
    scope: GRADED,
    when: ['--TOX'],
    then: '--TOXGR',
});
const toxicityMissing = populatedWith({
    id: 'toxicity-missing',
    description: 'In a dataset that names toxicities, a grade above 0 has its toxicity in --TOX.',
    severity: 'NOTICE',
    references: { p21: ['SD1037'] },
    scope: GRADED,
    when: ['--TOXGR'],
    then: '--TOX',
    unless: (dataset) => dataset.where('--TOXGR', (0,authoring/* equals */.aI)(0)),
});
const toxicityGradeWorded = (0,authoring/* defineRule */.Km)({
    id: 'toxicity-grade-worded',
    description: 'A toxicity grade from a numeric scale is the number alone: 2, not Grade 2.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Keep only the number, and name the scale in define.xml.',
    references: {
        p21: [{ id: 'SD1298', domains: ['LB'] }],
        cdisc: [{ id: 'CG0185', domains: ['LB'] }],
        core: [{ id: 'CORE-000169', domains: ['LB'] }],
    },
    level: 'dataset',
    scope: { domains: ['AE', 'LB'], variables: ['--TOXGR'] },
    evaluate({ dataset, report }) {
        report(dataset.where('--TOXGR', (0,authoring/* matches */.cK)(/\d/)).and(dataset.where('--TOXGR', (0,authoring/* matches */.cK)(/[a-z]/i))), {
            variables: ['--TOXGR'],
            message: '--TOXGR has words beside the number of the grade.',
            fix: 'Keep only the number in --TOXGR, and name the scale in define.xml.',
            expected: (row) => /\d+/.exec(dataset.text('--TOXGR').at(row))?.[0] ?? null,
        });
    },
});

;// CONCATENATED MODULE: ./rules/results/unitless.ts

/** Domains of physical measurements. In the others a bare number is usually a score, a count or a code. */
const MEASURED_DOMAINS = ['LB', 'LC', 'VS', 'EG', 'PC', 'BW', 'BG', 'FW', 'OM'];
const UNITLESS_CODES = ['PH', 'SPGRAV', 'HCT', 'INR', 'KETONES', 'UROBIL'];
/** A slash marks a ratio or a fraction in CDISC's test names, as in Albumin/Globulin. */
const UNITLESS_NAME = /\/|\b(?:ratio|rt|fraction|index|score|scale|grade|stage|class|titer|titre|number|ph|gravity|hematocrit|percentile|interpretation|morphology)\b/i;
/** Cell forms that a blood smear grades from 0 to 4: Anisocytes, Poikilocytosis, Polychromasia, Target Cells. */
const SMEAR_GRADE = /^(?:aniso|poikilo|macro|micro|sphero|schisto|ellipto|ovalo|acantho|echino|stomato|dacryo)cyt|chrom(?:asia|ia)\b|^(?:target|burr|sickle|crenated) cells|toxic granulation|rouleaux|stippling/i;
const DIPSTICK_CODES = ['GLUC', 'PROT', 'BILI', 'NITRITE', 'OCCBLD', 'LEUKASE'];
/** Any other test of urine, such as a look at the sediment, is taken as graded if it gives 0 to 5. */
const GRADE = /^\+?[0-5]$/;
/** The records of tests that can do without a unit: ratios, scores and scales. */
function unitlessTests(dataset) {
    if (!MEASURED_DOMAINS.includes(dataset.prefix))
        return dataset.all;
    const urine = dataset.whereAny(['--SPEC', '--CAT'], (0,authoring/* matches */.cK)(/\burin/i));
    return dataset
        .where('--TESTCD', (0,authoring/* oneOf */.yL)(UNITLESS_CODES))
        .or(dataset.where('--TEST', (0,authoring/* matches */.cK)(UNITLESS_NAME)))
        .or(dataset.where('--TEST', (0,authoring/* matches */.cK)(SMEAR_GRADE)))
        .or(urine.and(dataset.where('--TESTCD', (0,authoring/* oneOf */.yL)(DIPSTICK_CODES))))
        .or(urine.and(dataset.whereAny(['--ORRES', '--STRESC', '--STRESN'], (0,authoring/* matches */.cK)(GRADE))))
        .or(dataset.whereAny(['--METHOD', '--SCAT'], (0,authoring/* matches */.cK)(/dipstick|strip/i)))
        .or(dataset.where('--RESSCL', (0,authoring/* oneOf */.yL)(['ORDINAL', 'NOMINAL'])));
}

;// CONCATENATED MODULE: ./rules/results/units.ts




function unitMissing({ unit, results, ...metadata }) {
    const fix = `Fill in ${unit}.`;
    return (0,authoring/* defineRule */.Km)({
        ...metadata,
        category: 'CONSISTENCY',
        severity: 'WARNING',
        fix,
        level: 'domain',
        scope: { ...FINDINGS, anyVariable: results },
        needs: { variables: [unit, '--TEST'] },
        evaluate({ dataset, report }) {
            const numbers = results.reduce((rows, result) => rows.or(numeric(dataset, result)), dataset.none);
            const bare = numbers.and(dataset.blank(unit));
            if (bare.isEmpty)
                return;
            const withUnit = dataset.filled(unit, '--TESTCD');
            const measured = withUnit.isEmpty ? withUnit : dataset.groupBy([...views_ASSESSMENT, '--OBJ']).having(withUnit);
            report(bare.except(unitlessTests(dataset).except(measured)), {
                variables: [unit, ...results, '--TESTCD'],
                message: `${unit} is blank, but the result is a number and the test is one that has a unit.`,
                fix,
            });
        },
    });
}
const originalUnitMissing = unitMissing({
    id: 'original-unit-missing',
    description: 'A numeric original result has a unit, unless its test is a ratio, score or scale that never has one.',
    references: { p21: ['SD0026'], legacy: [{ id: 'ASTR-FDAB035', domains: ['LB'] }] },
    unit: '--ORRESU',
    results: ['--ORRES'],
});
const standardUnitMissing = unitMissing({
    id: 'standard-unit-missing',
    description: 'A numeric standard result has a unit, unless its test is a ratio, score or scale that never has one.',
    references: { p21: ['SD0029'], cdisc: ['CG0425'], legacy: [{ id: 'ASTR-FDAB036', domains: ['LB'] }] },
    unit: '--STRESU',
    results: ['--STRESN', '--STRESC'],
});
/** What names the drug or metabolite, and what was measured of it. */
const ANALYTE = { PC: ['--TESTCD'], PP: ['--TESTCD', '--CAT'] };
const standardUnitVaries = (0,authoring/* defineRule */.Km)({
    id: 'standard-unit-varies',
    description: 'A test has one standard unit for each category, specimen and method, and an analyte has one in all.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Convert the results of each test to one standard unit.',
    references: {
        fda: [
            { id: 'FDAB030', parts: ['assessment'] },
            { id: 'FDAB070', parts: ['analyte'] },
        ],
        p21: [{ id: 'SD0007', parts: ['assessment'] }],
        core: [
            { id: 'CORE-000699', parts: ['assessment'] },
            { id: 'CORE-000612', parts: ['analyte'] },
        ],
        legacy: [{ id: 'ASTR-FDAB030', parts: ['assessment'] }],
    },
    level: 'domain',
    scope: { ...FINDINGS, variables: ['--STRESU', '--TESTCD'] },
    evaluate({ dataset, report }) {
        const compare = (part, per) => {
            const { rows, expected } = disagreement(dataset, per, '--STRESU', dataset.filled('--STRESU', '--TESTCD'));
            const present = per.filter((name) => dataset.has(name));
            report(rows, {
                part,
                variables: ['--STRESU', ...present],
                message: `Records with the same ${(0,authoring/* listed */.KE)(present)} have different units in --STRESU.`,
                fix: 'Convert --STRESC, --STRESN and the standard range to one unit, and name it in --STRESU.',
                expected,
            });
        };
        compare('assessment', views_ASSESSMENT);
        const analyte = ANALYTE[dataset.domain];
        if (analyte)
            compare('analyte', analyte);
    },
});

;// CONCATENATED MODULE: ./rules/results/vehicles.ts



const QUANTITY = ['--VAMT', '--VAMTU'];
const vehicleMissing = (0,authoring/* defineRule */.Km)({
    id: 'vehicle-missing',
    description: 'A record with an amount of vehicle, or its unit, names the vehicle.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Name the vehicle in --TRTV, or clear --VAMT and --VAMTU.',
    references: {
        p21: [
            { id: 'SD0043', parts: ['--VAMT'] },
            { id: 'SD1251', parts: ['--VAMTU'] },
        ],
        cdisc: [{ id: 'CG0423', parts: ['--VAMT'] }],
        core: [{ id: 'CORE-000100', parts: ['--VAMT'] }],
    },
    level: 'dataset',
    scope: { ...INTERVENTIONS, anyVariable: QUANTITY },
    needs: { variables: ['--TRTV'] },
    evaluate({ dataset, report }) {
        for (const variable of QUANTITY) {
            report(dataset.blank('--TRTV').and(dataset.filled(variable)), {
                part: variable,
                variables: ['--TRTV', ...QUANTITY],
                message: `--TRTV is blank, but ${variable} is filled.`,
                fix: 'Name the vehicle in --TRTV, or clear --VAMT and --VAMTU.',
            });
        }
    },
});
const vehicleUnitMissing = populatedWith({
    id: 'vehicle-unit-missing',
    severity: 'WARNING',
    references: { p21: ['SD0044'] },
    scope: INTERVENTIONS,
    when: ['--VAMT'],
    then: '--VAMTU',
});
const vehicleAmountMissing = populatedWith({
    id: 'vehicle-amount-missing',
    severity: 'WARNING',
    references: { p21: ['SD2286'] },
    scope: INTERVENTIONS,
    when: ['--VAMTU'],
    then: '--VAMT',
});

;// CONCATENATED MODULE: ./rules/results/index.ts
















;// CONCATENATED MODULE: ./rules/shapes/unread-cells.ts

/** The records whose file gives one of these variables something of the wrong type. Such a cell reads as blank. */
function unreadCells({ problems }, dataset, names) {
    const resolved = names.map((name) => dataset.resolve(name));
    const unread = problems.filter(({ kind, variable = '' }) => kind === 'value-type' && resolved.includes(variable));
    if (unread.length === 0)
        return dataset.none;
    return dataset.byPart(dataset.none).reduce((all, { part, offset }) => {
        const own = unread.filter((problem) => problem.file === part.source?.file && problem.dataset === part.name);
        const isUnread = (row) => row >= offset && row < offset + part.recordCount && own.some(({ rows }) => rows?.has(row - offset));
        return own.length === 0 ? all : all.or(dataset.all.filter(isUnread));
    }, dataset.none);
}
/** The rule, silent on records where a variable that it speaks of was not read: that cell has its own finding. */
function exceptUnreadCells(rule) {
    if (rule.level === 'study' || rule.level === 'define')
        return rule;
    return {
        ...rule,
        evaluate(context) {
            const report = (place, details) => {
                const records = place instanceof authoring/* RowSet */.rp ? { dataset: context.dataset, rows: place } : place;
                if ('rows' in records && !records.rows.isEmpty) {
                    const { dataset, rows } = records;
                    const unread = unreadCells(context.study, dataset, details.variables ?? []);
                    context.report({ dataset, rows: unread.isEmpty ? rows : rows.except(unread) }, details);
                }
                else
                    context.report(place, details);
            };
            rule.evaluate({ ...context, report });
        },
    };
}

// EXTERNAL MODULE: ./src/standard/guides.ts
var guides = __webpack_require__(6780);
// EXTERNAL MODULE: ./src/standard/tables.ts
var standard_tables = __webpack_require__(5384);
;// CONCATENATED MODULE: ./rules/structure/population-flags.ts
/** The flags of SDTMIG 3.2's appendix, and ADaM's. */
const POPULATION_FLAG = /^(?:COMPLT\d*|FULLSET|M?ITT|PPROT|SAFETY|EFFICACY|(?:SAF|M?ITT|FAS|PPROT|PPS?|COMPL|COMP\d+|RAND|ENRL|EFF|EVAL|PK|PD)F[LN])$/;
function isPopulationFlag(name) {
    return POPULATION_FLAG.test(name);
}

;// CONCATENATED MODULE: ./rules/structure/objections.ts




/** What SDTMIG 3.4, section 2.7, keeps out of human trials in any dataset. */
const NONCLINICAL = ('--USCHFL --RSTIND --RSTMOD --IMPLBL --RESLOC --DTHREL --EXCLFL --REASEX --DETECT --NOMDY --NOMLBL --RPDY --RPSTDY ' +
    '--RPENDY FETUSID RPHASE RPPLDY RPPLSTDY RPPLENDY SPECIES STRAIN SBSTRAIN RPATHCD').split(' ');
const found = new WeakMap();
/** The dataset's variables that are objected to for one of these reasons. */
function objections(context, ...kinds) {
    const all = (0,remember/* remember */.k)(found, context.spec, () => {
        const listed = new Set(['', ...context.spec.variables.map(({ name }) => name)]);
        const added = new Set(context.dataset.variables.map(({ name }) => name).filter((name) => !listed.has(name)));
        return [...added].flatMap((name) => {
            const objection = objectionTo(name, context);
            return objection ? { ...objection, name } : [];
        });
    });
    return all.filter((objection) => kinds.some((kind) => kind === objection.kind));
}
function objectionTo(name, { dataset, spec, standard }) {
    if (dataset.domain === 'DM' && isPopulationFlag(name))
        return { kind: 'population-flag' };
    if (standard.name === 'sdtmig' && isNonclinical(name, dataset, spec, standard))
        return { kind: 'nonclinical' };
    if (spec.class === null)
        return undefined;
    const restriction = newestRestriction(name, dataset, spec);
    if (standard.name === 'sendig' && restriction.includes('Not in nonclinical'))
        return { kind: 'clinical' };
    if (spec.variable(name))
        return prohibits(restriction, dataset, spec) ? { kind: 'prohibited', restriction } : undefined;
    if (mayBeAdded(name, dataset, spec, standard))
        return undefined;
    if (prohibits(restriction, dataset, spec))
        return { kind: 'prohibited', restriction };
    const version = spec.laterVersionWith(name);
    if (version !== undefined)
        return { kind: 'later', version };
    return /\bonly\b/i.test(restriction) ? { kind: 'reserved', restriction } : { kind: 'unknown' };
}
function isNonclinical(name, dataset, spec, standard) {
    if (name === 'AGETXT')
        return dataset.domain === 'DM' && standard.isAtLeast('3.4');
    if (name === dataset.resolve('--METHOD'))
        return spec.class === 'INTERVENTIONS';
    return NONCLINICAL.some((nonclinical) => dataset.resolve(nonclinical) === name);
}
/** Only the newest model publishes every restriction; earlier guides state them in their assumptions. */
function newestRestriction(name, dataset, spec) {
    const tables = (0,standard_tables/* modelTables */.$q)(guides/* DEFAULT_GUIDE */.FI.modelVersion);
    const table = tables.get(spec.class ?? '') ?? tables.get(dataset.prefix);
    return table?.variables.find((variable) => dataset.resolve(variable.name) === name)?.restriction ?? '';
}
/** Reads restrictions such as "Not in AE domain". RS is named only for one of its uses, which data do not tell. */
function prohibits(restriction, { prefix }, spec) {
    if (restriction.startsWith('Not in Findings'))
        return spec.class?.startsWith('FINDINGS') === true;
    return restriction.startsWith('Not in') && prefix !== 'RS' && restriction.split(/\W+/).includes(prefix);
}
/** CO, SE, SM and SV may add the identifiers and timing variables of the general classes. */
function mayBeAdded(name, dataset, spec, standard) {
    if (dataset.prefix === 'DM')
        return false;
    // Without it, a qualifier could not point to a record about a device.
    if (name === 'SPDEVID' && spec.class === 'RELATIONSHIP')
        return standard.name === 'sdtmig';
    const general = spec.class === 'SPECIAL PURPOSE' ? (0,standard_tables/* modelTables */.$q)(standard.modelVersion).get(standard_tables/* GENERAL_OBSERVATIONS */.PI) : null;
    return general?.variables.some((variable) => dataset.resolve(variable.name) === name) ?? false;
}

;// CONCATENATED MODULE: ./rules/shapes/study-type.ts
/** Such a study assigns no treatment, so it has no arms, elements or epochs. */
function isObservational(study) {
    return study.trialSummary('STYPE').includes('OBSERVATIONAL');
}
/** The domains of SDTMIG-PGx 1.0, a supplement that is not bundled and that SDTMIG 3.4 replaced. */
const PHARMACOGENOMICS = ['PB', 'PF', 'PG', 'SB'];
/** A standard that is not bundled, such as the TIG, has datasets and variables that the guide standing in for it lacks. */
function isJudgedByStandIn(standard, { domain }) {
    const { declared, name, version } = standard;
    const isSupplemented = name === 'sdtmig' && !standard.isAtLeast('3.4') && PHARMACOGENOMICS.includes(domain);
    return isSupplemented || declared.name !== name || declared.version !== version;
}

;// CONCATENATED MODULE: ./rules/structure/allowed-variables.ts







/** Citations of ids that each mean one variable, from "--DETECT": "CG0355 CG0640". */
function allowed_variables_byVariable(ids) {
    return Object.entries(ids).flatMap(([name, own]) => own.split(' ').map((id) => ({ id, variables: [name] })));
}
function moveOut(name, { dataset, spec }) {
    const hasSupplement = !['TRIAL DESIGN', 'RELATIONSHIP', 'STUDY REFERENCE'].includes(spec.class ?? '');
    return hasSupplement ? `Drop ${name}, or move it to SUPP${dataset.name}.` : `Drop ${name}.`;
}
const variableUnknown = (0,authoring/* defineRule */.Km)({
    id: 'variable-not-in-model',
    description: 'Every variable is one that the guide or the model allows in its dataset.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: "Correct the variable's name, or move it to the supplemental qualifiers.",
    references: {
        p21: ['SD0058'],
        cdisc: ['CG0013', 'CG0351', { id: 'CG0349', parts: ['prefix'] }],
        core: ['CORE-000550', { id: 'CORE-000376', parts: ['prefix'] }],
    },
    level: 'dataset',
    evaluate(context) {
        const { dataset, spec, standard, report } = context;
        const guide = (0,guides/* standardTitle */.ww)(standard);
        const unused = [...spec.variables, ...spec.modelVariables]
            .map(({ name }) => name)
            .filter((name) => !dataset.has(name));
        for (const objection of objections(context, 'unknown', 'later')) {
            const { name } = objection;
            if (objection.kind === 'later') {
                const later = (0,guides/* standardTitle */.ww)({ name: standard.name, version: objection.version });
                report(dataset, {
                    severity: 'WARNING',
                    variables: [name],
                    message: `${guide} does not allow ${name} in ${dataset.domain}; ${later} does.`,
                    fix: `${moveOut(name, context)} If the study follows ${later}, say so in define.xml or with "standard".`,
                });
                continue;
            }
            const prefixed = dataset.prefix + name.slice(2);
            report(dataset, {
                severity: isJudgedByStandIn(standard, dataset) ? 'WARNING' : 'ERROR',
                variables: [name],
                message: `Neither ${guide} nor SDTM ${standard.modelVersion} allows ${name} in ${dataset.domain}.`,
                fix: unused.includes(prefixed) ? `Rename it ${prefixed}.` : moveOut(name, context) + (0,nearest/* didYouMean */.a)(name, unused),
                part: spec.isCustom && !name.startsWith(dataset.prefix) ? 'prefix' : undefined,
            });
        }
    },
});
const variableProhibited = (0,authoring/* defineRule */.Km)({
    id: 'variable-prohibited',
    description: 'No variable is one that the model bars from this domain, or reserves for another.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Drop the variable, and put what it holds where the guide says.',
    references: {
        p21: [
            { id: 'SD1073', parts: ['prohibited'] },
            { id: 'SD0058', parts: ['reserved'] },
            { id: 'SD1075', parts: ['start'] },
        ],
        cdisc: allowed_variables_byVariable({
            AEOCCUR: 'CG0040',
            AESTAT: 'CG0044',
            AEREASND: 'CG0304',
            '--STDTC': 'CG0467',
            '--AGENT': 'CG0564',
            '--CONC': 'CG0565',
            '--CONCU': 'CG0566',
            '--EVDTYP': 'CG0567',
        }),
        core: allowed_variables_byVariable({
            AEOCCUR: 'CORE-000012',
            AESTAT: 'CORE-000013',
            AEREASND: 'CORE-000075',
            '--STDTC': 'CORE-000207',
            '--AGENT': 'CORE-000111',
            '--CONC': 'CORE-000112',
            '--CONCU': 'CORE-000113',
            '--EVDTYP': 'CORE-000114',
        }),
    },
    level: 'dataset',
    evaluate(context) {
        const { dataset, spec, report } = context;
        for (const { name, kind, restriction } of objections(context, 'prohibited', 'reserved')) {
            const isStart = restriction.startsWith('Not in Findings');
            // Models before 2.0 allow some of these, and their guides only advise against them.
            const isAdvice = spec.variable(name)?.restriction === null;
            const advice = isStart
                ? 'In Findings, --DTC and --DY hold the start of the collection.'
                : dataset.prefix === 'AE' && kind === 'prohibited'
                    ? 'AE holds only events that occurred; answers about prespecified events belong in FA.'
                    : '';
            report(dataset, {
                severity: isAdvice ? 'WARNING' : 'ERROR',
                variables: [name],
                message: `${name} does not belong in ${dataset.domain}: the model says "${restriction}".`,
                fix: advice === '' ? moveOut(name, context) : `Drop ${name}. ${advice}`,
                part: isStart ? 'start' : kind,
            });
        }
    },
});
const variableNonclinical = (0,authoring/* defineRule */.Km)({
    id: 'variable-nonclinical',
    description: 'A human trial has none of the variables that are for nonclinical studies only.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Drop the variable, or move it to the supplemental qualifiers.',
    references: {
        p21: ['SD1074'],
        cdisc: allowed_variables_byVariable({
            '--METHOD': 'CG0621',
            '--USCHFL': 'CG0507 CG0622',
            '--RSTIND': 'CG0623',
            '--RSTMOD': 'CG0624',
            '--IMPLBL': 'CG0508 CG0625',
            '--RESLOC': 'CG0552 CG0626',
            '--DTHREL': 'CG0627',
            '--EXCLFL': 'CG0353 CG0628',
            '--REASEX': 'CG0354 CG0629',
            FETUSID: 'CG0509 CG0630',
            RPHASE: 'CG0631',
            RPPLDY: 'CG0632',
            RPPLSTDY: 'CG0633',
            RPPLENDY: 'CG0634',
            '--NOMDY': 'CG0510 CG0635',
            '--NOMLBL': 'CG0511 CG0636',
            '--RPDY': 'CG0637',
            '--RPSTDY': 'CG0638',
            '--RPENDY': 'CG0639',
            '--DETECT': 'CG0355 CG0640',
            AGETXT: 'CG0641',
            SPECIES: 'CG0642',
            STRAIN: 'CG0643',
            SBSTRAIN: 'CG0644',
        }),
        core: allowed_variables_byVariable({
            '--METHOD': 'CORE-000048',
            '--USCHFL': 'CORE-000049',
            '--RSTIND': 'CORE-000050',
            '--RSTMOD': 'CORE-000051',
            '--IMPLBL': 'CORE-000052 CORE-000074',
            '--RESLOC': 'CORE-000247',
            '--DTHREL': 'CORE-000054',
            '--EXCLFL': 'CORE-000055 CORE-000242',
            '--REASEX': 'CORE-000056 CORE-000243',
            FETUSID: 'CORE-000057',
            RPHASE: 'CORE-000058',
            RPPLDY: 'CORE-000059',
            RPPLSTDY: 'CORE-000060',
            RPPLENDY: 'CORE-000061',
            '--NOMDY': 'CORE-000245',
            '--NOMLBL': 'CORE-000246',
            '--RPDY': 'CORE-000064',
            '--RPSTDY': 'CORE-000065',
            '--RPENDY': 'CORE-000066',
            '--DETECT': 'CORE-000067 CORE-000244',
            AGETXT: 'CORE-000068',
            SPECIES: 'CORE-000069',
            STRAIN: 'CORE-000070',
            SBSTRAIN: 'CORE-000071',
        }),
    },
    level: 'dataset',
    scope: CLINICAL,
    evaluate(context) {
        const { dataset, standard, report } = context;
        for (const { name } of objections(context, 'nonclinical')) {
            // The model does not restrict AGETXT, and before SDTMIG 3.4 the guide does not bar EXMETHOD.
            const isDoubtful = name === 'AGETXT' || (name === 'EXMETHOD' && !standard.isAtLeast('3.4'));
            report(dataset, {
                severity: isDoubtful ? 'WARNING' : 'ERROR',
                variables: [name],
                message: `${name} is for nonclinical studies, and not for human trials.`,
                fix: `${moveOut(name, context)} If this is a SEND study, say so with "standard".`,
            });
        }
    },
});
const variableClinical = (0,authoring/* defineRule */.Km)({
    id: 'variable-human-only',
    description: 'A nonclinical study has none of the variables that are for human trials only.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Drop the variable, or move it to the supplemental qualifiers.',
    references: { fda: ['FDAB051'] },
    level: 'dataset',
    scope: { standards: ['sendig'] },
    evaluate(context) {
        for (const { name } of objections(context, 'clinical')) {
            context.report(context.dataset, {
                variables: [name],
                message: `${name} is for human trials, and not for nonclinical studies.`,
                fix: moveOut(name, context),
            });
        }
    },
});
const populationFlag = (0,authoring/* defineRule */.Km)({
    id: 'population-flag',
    description: 'Analysis population flags are in ADaM, and not in DM or SUPPDM.',
    category: 'FDA_BUSINESS',
    severity: 'ERROR',
    fix: 'Drop the flag, and derive it in ADSL.',
    references: {
        p21: ['SD1365', { id: 'SD0058', domains: ['DM'] }],
        cdisc: [{ id: 'CG0013', domains: ['DM'] }],
        core: [{ id: 'CORE-000550', domains: ['DM'] }],
        legacy: ['ASTR-FDAB-POP'],
    },
    level: 'dataset',
    scope: {
        domains: ['DM', 'SUPPDM'],
        // Up to SDTMIG 3.2, the guide itself puts them in SUPPDM.
        applies: ({ dataset, standard }) => dataset?.domain === 'DM' || standard.isAtLeast('3.3'),
    },
    evaluate(context) {
        const { dataset, report } = context;
        for (const { name } of objections(context, 'population-flag')) {
            const message = `${name} is an analysis population flag, which does not belong in SDTM.`;
            report(dataset, { variables: [name], message, fix: `Drop ${name}, and derive it in ADSL.` });
        }
        const flags = dataset.text('QNAM').where(isPopulationFlag);
        // A form may ask whether the subject was randomized, and the answer go by the same name as ADaM's flag.
        const collected = dataset.where('QORIG', (0,authoring/* matches */.cK)(/^(CRF|EDT|COLLECTED)/i));
        report(flags.except(collected), {
            variables: ['QNAM', 'QLABEL'],
            message: 'QNAM names an analysis population flag, which does not belong in SDTM.',
            fix: 'Remove these records, and derive the flag in ADSL.',
        });
        report(flags.and(collected), {
            severity: 'NOTICE',
            variables: ['QNAM', 'QLABEL', 'QORIG'],
            message: 'A collected qualifier has the name of an analysis population flag.',
            fix: 'Give it another name, so that it is not taken for the flag in ADSL.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/structure/attributes.ts

const variableTypeWrong = (0,authoring/* defineRule */.Km)({
    id: 'variable-type-wrong',
    description: 'A variable is Char or Num, as the standard says.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: "Convert the variable to the standard's type.",
    references: { p21: ['SD0055'], cdisc: ['CG0012'], legacy: [{ id: 'ASTR-FDAB020', variables: ['VISITNUM'] }] },
    level: 'dataset',
    evaluate({ dataset, spec, report }) {
        for (const { name, type } of dataset.variables) {
            const expected = spec.variable(name)?.type;
            if (expected === undefined || type === expected)
                continue;
            // Where guide and model disagree, the guide has slipped (SDTMIG 3.2 makes ISSEQ Char), and either type passes.
            if (spec.modelVariables.some((variable) => variable.name === name && variable.type === type))
                continue;
            // Of records held in memory, a variable without values tells no type.
            if (dataset.source === null && dataset.filled(name).isEmpty)
                continue;
            report(dataset, {
                variables: [name],
                message: `${name} is ${type}, but must be ${expected}.`,
                fix: expected === 'Num'
                    ? `Make ${name} numeric, even if it is blank: INPUT() in SAS, or as.numeric() in R.`
                    : `Make ${name} text${name.endsWith('DTC') ? ' in ISO 8601 form' : ''}, even if it is blank: PUT() in SAS, or as.character() in R.`,
                values: { type },
                expected,
            });
        }
    },
});
const positionsOf = (variables) => new Map(variables.map(({ name }, position) => [name, position]));
/** Whether both are listed, and the second before the first. */
const reverses = (order, first, second) => (order.get(first) ?? -1) > (order.get(second) ?? Infinity);
/** The pairs of variables that stand the wrong way round, the earlier first. */
function reversedPairs(names, spec) {
    const [guide, model] = [positionsOf(spec.variables), positionsOf(spec.modelVariables)];
    const known = [...new Set(names)].filter((name) => guide.has(name) || model.has(name));
    const follows = (order) => known.every((name, i) => order.has(name) && !reverses(order, known[i - 1] ?? name, name));
    if (follows(guide) || follows(model))
        return [];
    const pairs = known.flatMap((first, i) => known.slice(i + 1).map((second) => [first, second]));
    // Where a guide departs from the model, either order will do, and such a variable fixes no added one's place.
    const disputed = new Set(pairs
        .filter(([a, b]) => (reverses(guide, a, b) && reverses(model, b, a)) || (reverses(guide, b, a) && reverses(model, a, b)))
        .flat());
    return pairs.filter(([a, b]) => guide.has(a) && guide.has(b)
        ? reverses(guide, a, b) && !reverses(model, b, a)
        : reverses(model, a, b) && !disputed.has(a) && !disputed.has(b));
}
/** One move for each misplaced variable, taking first the one that is on the wrong side of the most others. */
function moves(pairs) {
    const counts = new Map();
    for (const name of pairs.flat())
        counts.set(name, (counts.get(name) ?? 0) + 1);
    const [worst] = [...counts].sort(([, a], [, b]) => b - a)[0] ?? [];
    if (worst === undefined)
        return [];
    const after = pairs.findLast(([first]) => first === worst)?.[1];
    const before = pairs.find(([, second]) => second === worst)?.[0];
    const move = after === undefined ? `${worst} before ${before ?? ''}` : `${worst} after ${after}`;
    return [move, ...moves(pairs.filter((pair) => !pair.includes(worst)))];
}
const variableOrder = (0,authoring/* defineRule */.Km)({
    id: 'variable-order',
    description: "Variables are in the guide's order, and added ones where the model puts them.",
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Put the variables in the order of the guide and the model, in the dataset and in define.xml.',
    references: { p21: ['SD1079'], cdisc: ['CG0330', 'CG0664'], core: ['CORE-000852'] },
    level: 'dataset',
    evaluate({ dataset, spec, report }) {
        const names = dataset.variables.map(({ name }) => name);
        const needed = moves(reversedPairs(names, spec));
        if (needed.length === 0)
            return;
        report(dataset, {
            message: `The variables of ${dataset.name} are not in the standard's order.`,
            fix: `Move ${needed.join(', ')}, here and in define.xml.`,
        });
    },
});
/** The families of formats that come with SAS, without width and decimals. */
const SAS_FORMAT = new RegExp(`^(?:${[
    '\\$?F?|\\$(?:CHAR|ASCII|EBCDIC|BINARY|HEX|OCTAL|QUOTE|UPCASE|REVERJ|REVERS|VARYING|N8601[BE][AHX]?|UTF8X)',
    'BESTD?X?|COMMAX?|DOLLARX?|EUROX?|PERCENTN?|NUMX|NEGPAREN|PVALUE|FRACT|ROMAN|WORDS|WORDF|SSN|[DEZ]',
    'BINARY|HEX|OCTAL|FLOAT|IEEE|P?IBR?|PD|PK|RB|ZD',
    '(?:[BE]|IS)8601[A-Z]{2}|NL(?:DAT|TIM|NUM|MNY|PCT|BEST)[A-Z]*|EURDF[A-Z]{2,3}',
    'DATE(?:TIME|AMPM)?|DT(?:DATE|MONYY|WKDATX|YEAR|YYQC)|TIME(?:AMPM)?|TOD|HHMM|HOUR|MMSS|MDYAMPM',
    '(?:DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|MONYY|YYMON|YEAR|QTRR?|MONTH|MONNAME|DAY|DOWNAME',
    'WEEK(?:DAY|DAT[EX]|[UVW])|WORDDAT[EX]|JULIAN|JULDAY|NENGO',
].join('|')})\\d*(?:\\.\\d*)?$`, 'i');
const formatCustom = (0,authoring/* defineRule */.Km)({
    id: 'sas-format-custom',
    description: 'A transport file refers to no user-defined SAS format (Technical Conformance Guide 3.1.1).',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Store the formatted text as the value, and remove the format before exporting.',
    level: 'dataset',
    scope: { simplifiedTs: true, applies: ({ dataset }) => dataset?.source?.format.startsWith('xpt') === true },
    evaluate({ dataset, report }) {
        const custom = dataset.variables.filter(({ format }) => format !== undefined && !SAS_FORMAT.test(format));
        if (custom.length === 0)
            return;
        const names = custom.map(({ name }) => name);
        report(dataset, {
            variables: names,
            message: `These variables have a format that does not come with SAS: ${(0,authoring/* listed */.KE)(names)}.`,
            fix: 'Store the formatted text as the value, and remove the format before exporting: "format _all_;" in SAS.',
            values: Object.fromEntries(custom.map(({ name, format = null }) => [name, format])),
        });
    },
});

;// CONCATENATED MODULE: ./rules/structure/plain-text.ts

/** What Unicode's own decomposition does not give, or gives badly. */
const REPLACEMENTS = new Map(Object.entries({
    "'": '‘’‚′´ʼ',
    '"': '“”„″«»',
    '-': '‐‑‒–—―−•·',
    ' ': '\t\n\v\f\r\u0085\u2028\u2029',
    '': '\0\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff',
    '/': '⁄∕÷',
    '<=': '≤≦',
    '>=': '≥≧',
    '+/-': '±',
    '(R)': '®',
    '(C)': '©',
    '(TM)': '™',
    u: 'µμ',
    x: '×',
    deg: '°º',
    alpha: 'α',
    beta: 'β',
    gamma: 'γ',
    delta: 'δ',
    kappa: 'κ',
    lambda: 'λ',
    ss: 'ß',
    ae: 'æ',
    AE: 'Æ',
    oe: 'œ',
    OE: 'Œ',
    o: 'ø',
    O: 'Ø',
    l: 'ł',
    L: 'Ł',
    i: 'ı',
    '^2': '²',
    '^3': '³',
    '^6': '⁶',
    '^9': '⁹',
}).flatMap(([plain, characters]) => Array.from(characters, (character) => [character, plain])));
const NAMES = new Map([
    ['\t', 'a tab'],
    ['\n', 'a line feed'],
    ['\r', 'a carriage return'],
    ['\u00a0', 'a no-break space'],
    ['\ufffd', 'an undecodable byte'],
]);
const NOT_PRINTABLE = /[^ -~]/gu;
const MAX_NAMED = 5;
/** A character's printable ASCII stand-in: '' if it can simply go, null if it has none. */
function replacementFor(character) {
    const known = REPLACEMENTS.get(character);
    if (known !== undefined)
        return known;
    if (/\p{Cc}/u.test(character))
        return '';
    const pieces = Array.from(character.normalize('NFKD').replace(/\p{M}/gu, ''));
    const plain = pieces.map((piece) => REPLACEMENTS.get(piece) ?? piece).join('');
    return /^[ -~]*$/.test(plain) ? plain : null;
}
/** The text in printable ASCII, or null if one of its characters has no stand-in. */
function plainText(text) {
    const plain = text.replace(/\r\n/g, ' ').replace(NOT_PRINTABLE, (found) => replacementFor(found) ?? found);
    return /^[ -~]*$/.test(plain) ? plain : null;
}
function plain_text_nameOf(character) {
    const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    const name = NAMES.get(character) ?? (/[\p{C}\p{Z}\p{M}]/u.test(character) ? 'an invisible character' : null);
    return `${name ?? `"${character}"`} (${code})`;
}
function adviceFor(character) {
    const plain = replacementFor(character);
    if (plain === '')
        return `remove ${plain_text_nameOf(character)}`;
    if (plain === null)
        return `spell out ${plain_text_nameOf(character)}`;
    return `replace ${plain_text_nameOf(character)} with ${plain === ' ' ? 'a space' : plain}`;
}
/**
 * The characters of these texts that are not printable ASCII, and what to do about them. Letters of other scripts are
 * not named, since they would spell out the data.
 */
function describeCharacters(texts) {
    const found = new Set();
    for (const text of texts)
        for (const character of text.match(NOT_PRINTABLE) ?? [])
            found.add(character);
    const nameable = [...found].filter((character) => !/\p{L}/u.test(character) || replacementFor(character) !== null);
    const named = nameable.sort().slice(0, MAX_NAMED);
    const [characters, advice] = [named.map(plain_text_nameOf), named.map(adviceFor)];
    if (nameable.length > named.length)
        characters.push(`${nameable.length - named.length} more`);
    if (nameable.length < found.size) {
        characters.push('letters that have no ASCII form');
        advice.push('translate text in other scripts, checking first that the file was read in its right encoding');
    }
    return { characters: (0,authoring/* listed */.KE)(characters), fix: `Use printable ASCII: ${advice.join('; ')}.` };
}

;// CONCATENATED MODULE: ./rules/structure/text-profile.ts

const NOT_PRINTABLE_ASCII = /[^ -~]/;
const profiles = new WeakMap();
/** A dataset's Char variables, each with its profile. */
function textVariables(dataset) {
    return (0,remember/* remember */.k)(profiles, dataset, () => dataset.variables
        .filter((variable) => variable.type === 'Char' && dataset.variable(variable.name) === variable)
        .map((variable) => ({ ...variable, ...profile(dataset, variable.name) })));
}
function profile(dataset, name) {
    const unprintable = [];
    let [longest, hasLeadingSpace, hasLonePeriod] = [0, false, false];
    for (const value of dataset.text(name).values) {
        const isPrintable = !NOT_PRINTABLE_ASCII.test(value);
        if (!isPrintable)
            unprintable.push(value);
        longest = Math.max(longest, isPrintable ? value.length : dataset.byteLength(value));
        hasLeadingSpace ||= value.startsWith(' ');
        hasLonePeriod ||= value === '.';
    }
    return { longest, unprintable, hasLeadingSpace, hasLonePeriod };
}

;// CONCATENATED MODULE: ./rules/structure/characters.ts



/** Their values become the names and labels of variables when data are transposed. */
const NAMING_VARIABLES = ['--TEST', '--TESTCD', '--PARM', '--PARMCD', 'QNAM', 'QLABEL'];
const textNotAscii = (0,authoring/* defineRule */.Km)({
    id: 'text-not-ascii',
    description: 'Values and labels hold only printable ASCII characters.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Replace each such character with its plain form.',
    references: {
        p21: [
            { id: 'SD1029', variables: NAMING_VARIABLES, parts: ['value', 'line-break'] },
            { id: 'SD1021', parts: ['line-break'] },
        ],
        legacy: ['ASTR-F002'],
    },
    level: 'dataset',
    scope: { simplifiedTs: true },
    evaluate({ dataset, report }) {
        for (const { name, unprintable } of textVariables(dataset)) {
            const partOf = (value) => (/[\r\n]/.test(value) ? 'line-break' : 'value');
            for (const part of new Set(unprintable.map(partOf).sort())) {
                const values = dataset.text(name);
                const { characters, fix } = describeCharacters(unprintable.filter((value) => partOf(value) === part));
                const rows = values.where((value) => NOT_PRINTABLE_ASCII.test(value) && partOf(value) === part);
                const message = `${name} is not printable ASCII: it holds ${characters}.`;
                report(rows, { variables: [name], message, fix, expected: (row) => plainText(values.at(row)), part });
            }
        }
        for (const { name, label } of [{ name: null, label: dataset.label }, ...dataset.variables]) {
            if (label === null || !NOT_PRINTABLE_ASCII.test(label))
                continue;
            const { characters, fix } = describeCharacters([label]);
            report(dataset, {
                variables: name === null ? [] : [name],
                message: `The label of ${name ?? dataset.name} is not printable ASCII: it holds ${characters}.`,
                fix,
                values: { label },
                expected: () => plainText(label),
                part: 'label',
            });
        }
    },
});
const valueLeadingSpace = (0,authoring/* defineRule */.Km)({
    id: 'value-leading-space',
    description: 'No value starts with a space.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Remove the leading spaces: STRIP() in SAS, or trimws() in R.',
    references: { fda: ['FDAB015'], p21: ['SD1021'], core: ['CORE-000867'] },
    level: 'dataset',
    scope: { simplifiedTs: true },
    evaluate({ dataset, report }) {
        for (const { name } of textVariables(dataset).filter(({ hasLeadingSpace }) => hasLeadingSpace)) {
            const values = dataset.text(name);
            const rows = values.where((value) => value.startsWith(' '));
            report(rows, {
                variables: [name],
                message: `${name} starts with a space.`,
                fix: `Remove the leading spaces from ${name}: STRIP() in SAS, or trimws() in R.`,
                expected: (row) => values.at(row).trimStart(),
            });
        }
    },
});
const valueLonePeriod = (0,authoring/* defineRule */.Km)({
    id: 'value-lone-period',
    description: 'No text value is only a period.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Leave the value blank. SAS writes a period when it turns a missing number into text.',
    references: { fda: ['FDAB015'], p21: ['SD1021'], core: ['CORE-000890'] },
    level: 'dataset',
    scope: { simplifiedTs: true },
    evaluate({ dataset, report }) {
        for (const { name } of textVariables(dataset).filter(({ hasLonePeriod }) => hasLonePeriod)) {
            const rows = dataset.where(name, (value) => value === '.');
            report(rows, {
                variables: [name],
                message: `${name} is only a period.`,
                fix: `Leave ${name} blank. SAS writes a period when it turns a missing number into text.`,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/structure/codes.ts

/** The guide's limits, in characters. */
const CODE_LIMITS = { ARMCD: 20, ACTARMCD: 20, ETCD: 8, SETCD: 8, '--PARMCD': 8 };
const NAME_LIMITS = { '--TEST': 40, '--PARM': 40, QLABEL: 40 };
function reportTooLong({ dataset, report }, limits) {
    for (const [name, limit] of Object.entries(limits).filter(([variable]) => dataset.has(variable))) {
        const rows = dataset.text(name).where((value) => value.length > limit && Array.from(value).length > limit);
        report(rows, {
            variables: [name],
            message: `${name} is longer than ${limit} characters.`,
            fix: `Shorten ${name} to at most ${limit} characters, in every dataset that has it and in define.xml.`,
        });
    }
}
const codeTooLong = (0,authoring/* defineRule */.Km)({
    id: 'code-too-long',
    description: 'An arm code has at most 20 characters, and an element, set or parameter code at most 8.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Shorten the code in every dataset that has it, and in define.xml.',
    references: {
        p21: [
            { id: 'SD1004', variables: ['ARMCD'] },
            { id: 'SD2001', variables: ['ACTARMCD'] },
            { id: 'SD1009', variables: ['ETCD'] },
            { id: 'SD1259', variables: ['SETCD'] },
            { id: 'SD0020', variables: ['--PARMCD'] },
        ],
        cdisc: [
            { id: 'CG0153', variables: ['ARMCD'], domains: ['DM', 'TA'] },
            { id: 'CG0297', variables: ['ARMCD'], domains: ['TV'] },
            { id: 'CG0123', variables: ['ACTARMCD'] },
            { id: 'CG0246', variables: ['ETCD'] },
            { id: 'CG0149', variables: ['SETCD'] },
            { id: 'CG0257', variables: ['TSPARMCD'] },
        ],
        core: [
            { id: 'CORE-000010', variables: ['ARMCD'], domains: ['DM', 'TA'] },
            { id: 'CORE-000157', variables: ['ARMCD'], domains: ['TV'] },
            { id: 'CORE-000185', variables: ['ACTARMCD'], domains: ['DM'] },
            { id: 'CORE-000143', variables: ['ETCD'], domains: ['TA', 'TE', 'SE'] },
            { id: 'CORE-000088', variables: ['SETCD'], domains: ['DM', 'TX'] },
            { id: 'CORE-000147', variables: ['TSPARMCD'] },
        ],
    },
    level: 'dataset',
    scope: { anyVariable: Object.keys(CODE_LIMITS), simplifiedTs: true },
    evaluate: (context) => reportTooLong(context, CODE_LIMITS),
});
const testNameTooLong = (0,authoring/* defineRule */.Km)({
    id: 'test-name-too-long',
    description: 'The name of a test, parameter or supplemental qualifier has at most 40 characters, to serve as a label.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Shorten the name to 40 characters, and give the full text in define.xml.',
    references: {
        p21: [
            { id: 'SD0017', variables: ['--TEST'] },
            { id: 'SD0019', variables: ['--PARM'] },
            { id: 'SD1049', variables: ['QLABEL'] },
        ],
        cdisc: [
            { id: 'CG0406', variables: ['--TEST'] },
            { id: 'CG0258', variables: ['TSPARM'] },
            { id: 'CG0416', variables: ['QLABEL'] },
        ],
        core: [
            { id: 'CORE-000199', variables: ['--TEST'] },
            { id: 'CORE-000148', variables: ['TSPARM'] },
            { id: 'CORE-000222', variables: ['QLABEL'] },
        ],
    },
    level: 'dataset',
    // IETEST holds a criterion's text, and may have 200 characters.
    scope: { anyVariable: Object.keys(NAME_LIMITS), exceptDomains: ['IE', 'APIE'] },
    evaluate: (context) => reportTooLong(context, NAME_LIMITS),
});
function shortNameIn(dataset, spec) {
    if (spec.class === 'RELATIONSHIP')
        return 'QNAM';
    return dataset.domain === 'TI' ? 'IETESTCD' : '--TESTCD';
}
const testCodeInvalid = (0,authoring/* defineRule */.Km)({
    id: 'test-code-invalid',
    description: '--TESTCD and QNAM can serve as variable names: at most 8 letters, digits or underscores, no digit first.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Use at most 8 letters, digits and underscores, and do not start with a digit.',
    references: {
        p21: [
            { id: 'SD0018', parts: ['test', 'criterion'] },
            { id: 'SD1022', variables: ['QNAM'] },
        ],
        cdisc: [
            { id: 'CG0372', parts: ['test', 'criterion'] },
            { id: 'CG0417', variables: ['QNAM'] },
        ],
        core: [
            { id: 'CORE-000220', parts: ['test'] },
            { id: 'CORE-000541', parts: ['criterion'] },
            { id: 'CORE-000221', variables: ['QNAM'] },
        ],
    },
    level: 'dataset',
    scope: { classes: ['FINDINGS'], domains: ['TI', 'SUPP--'] },
    evaluate({ dataset, spec, report, skip }) {
        const name = shortNameIn(dataset, spec);
        if (!dataset.has(name)) {
            skip(`${dataset.name} has no variable ${dataset.resolve(name)}`);
            return;
        }
        const codes = dataset.text(name);
        const invalid = codes.where((code) => code !== '' && !/^[A-Za-z_]\w{0,7}$/.test(code));
        report(invalid, {
            variables: [name],
            message: `${name} is longer than 8 characters, starts with a digit, or has other characters than letters, digits and underscores.`,
            fix: `Give ${name} a value that could be a variable's name, and change it in define.xml too.`,
            part: { QNAM: 'qualifier', IETESTCD: 'criterion' }[name] ?? 'test',
        });
        if (name !== 'QNAM')
            return;
        report(codes.where((code) => /[a-z]/.test(code)).except(invalid), {
            severity: 'WARNING',
            variables: [name],
            message: 'QNAM has lower-case letters.',
            fix: 'Write QNAM in upper case, as variable names are.',
            expected: (row) => codes.at(row).toUpperCase(),
        });
    },
});

;// CONCATENATED MODULE: ./rules/structure/surplus.ts



/**
 * Counts records that are alike in these variables, in one dataset and in others together. For each side it gives the
 * records of which it has more than the other. Twins cannot be told apart, so all of them are given.
 */
function surplus(dataset, others, names) {
    const sides = [dataset, ...others];
    const size = sides.reduce((sum, { recordCount }) => sum + recordCount, 0);
    const groups = names.reduce((alike, name) => alike.refine(column/* Column */.V.concat(sides.map((side) => side.text(name)))), data_groups/* Groups */.Z.whole(size));
    const split = dataset.recordCount;
    const balance = groups.fold(authoring/* RowSet */.rp.all(size), () => 0, (sum, row) => sum + (row < split ? 1 : -1));
    return {
        here: balance.where((sum) => sum > 0).slice(0, split),
        there: balance.where((sum) => sum < 0).slice(split, size - split),
    };
}

;// CONCATENATED MODULE: ./rules/structure/conventional-labs.ts



/** What tells one laboratory record from another, whatever its units. */
const IDENTITY = ['USUBJID', '--TESTCD', '--SPEC', 'VISITNUM', '--DTC', '--TPTNUM'];
/** Units that one of the two systems uses and the other does not. Enzymes, ratios and cell indices are alike in both. */
const OF_ONE_SYSTEM = /^(?:[munp]?mol\/L|[munp]?g\/[dm]?L|mEq\/L|[un]kat\/L)$/;
/** Tests that are conventionally given by mass per decilitre. Electrolytes are not: mmol/L is usual for them in both. */
const PER_DECILITRE = 'ALB BILDIR BILI BILIND CHOL CREAT GLUC HDL HGB LDL PHOS PROT TRIG URATE UREAN'.split(' ');
const SI_UNITS = ['mmol/L', 'umol/L', 'g/L'];
/** A sponsor's own domain of another class may have the code LC. */
const CONVENTIONAL = {
    ...CLINICAL,
    domains: ['LC'],
    applies: ({ dataset, standard }) => dataset !== null && !standard.describe(dataset).isCustom,
};
const REFERENCES = { legacy: ['ASTR-FDAB-LC01'] };
const conventionalLabsMissing = (0,authoring/* defineRule */.Km)({
    id: 'lc-missing',
    description: 'Laboratory results come in SI units in LB, and in conventional units in LC.',
    category: 'FDA_BUSINESS',
    severity: 'NOTICE',
    fix: 'Add LC, or agree with the review division that it is not needed.',
    references: { p21: ['SD1485'] },
    level: 'domain',
    scope: { ...CLINICAL, domains: ['LB'] },
    needs: { wholeStudy: true },
    evaluate({ study, report }) {
        if (!study.lacks('LC'))
            return;
        report(study, {
            dataset: 'LC',
            message: 'The study has LB but no LC, in which FDA asks for the same results in conventional units.',
            fix: 'Add lc.xpt with the structure of LB, or agree with the review division that it is not needed.',
        });
    },
});
const conventionalLabsUnmatched = (0,authoring/* defineRule */.Km)({
    id: 'lc-unlike-lb',
    description: 'LC has the variables and the records of LB.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Derive LC from LB, record for record.',
    references: REFERENCES,
    level: 'domain',
    scope: CONVENTIONAL,
    needs: { variables: ['USUBJID', '--TESTCD'], datasets: { LB: ['USUBJID', 'LBTESTCD'] } },
    evaluate({ dataset, spec, domain, report }) {
        const lb = domain('LB');
        const lacking = lb.variables
            .map(({ name }) => name.replace(/^LB/, 'LC'))
            .filter((name) => !dataset.has(name) && spec.variable(name)?.core === 'Perm');
        if (lacking.length > 0) {
            const message = `LC lacks ${(0,authoring/* listed */.KE)(lacking)}, although LB has the like.`;
            report(dataset, { variables: lacking, message, fix: 'Give LC the variables of LB, with the prefix LC.' });
        }
        if (dataset.recordCount === 0)
            return;
        const keys = IDENTITY.filter((name) => dataset.has(name) && lb.has(name));
        const { here, there } = surplus(dataset, [lb], keys);
        const variables = ['--TESTCD', ...keys.slice(2)];
        const fix = 'Derive LC from LB, record for record, converting only the standard results and their ranges.';
        report(here.except(undecidable(dataset, lb, keys)), {
            variables,
            message: 'Records of LC have no counterpart in LB.',
            fix,
        });
        report({ dataset: lb, rows: there.except(undecidable(lb, dataset, keys)) }, { variables, message: 'Records of LB have no counterpart in LC.', fix });
    },
});
/** Records with a blank or malformed key, which has its own finding, and those that may be their counterparts. */
function undecidable(labs, others, keys) {
    const damaged = (side, key) => key === '--DTC' ? side.filled(key).and(side.dates(key).where((date) => date === null)) : side.blank(key);
    return ['USUBJID', '--TESTCD', '--DTC'].reduce((rows, key) => {
        const among = damaged(others, key);
        const otherKeys = keys.filter((name) => name !== key);
        return rows.or(damaged(labs, key)).or(among.isEmpty ? labs.none : labs.join(others, otherKeys, { among }).matched);
    }, labs.none);
}
const conventionalLabsUnconverted = (0,authoring/* defineRule */.Km)({
    id: 'lc-not-conventional',
    description: 'LC gives results in conventional units, and is no mere copy of LB.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Give the standard results and ranges in SI units in LB, and in conventional units in LC.',
    references: REFERENCES,
    level: 'domain',
    scope: CONVENTIONAL,
    needs: { variables: ['--TESTCD', '--STRESU'] },
    evaluate({ dataset, study, report }) {
        const lb = study.domain('LB');
        if (lb && isCopy(dataset, lb)) {
            report(dataset, {
                variables: ['LCSTRESU'],
                message: 'LC is a copy of LB: every test has the same standard unit in both.',
                fix: 'Give the standard results and ranges in SI units in LB, and in conventional units in LC.',
            });
            return;
        }
        report(dataset.where('LCSTRESU', (0,authoring/* oneOf */.yL)(SI_UNITS)).and(dataset.where('LCTESTCD', (0,authoring/* oneOf */.yL)(PER_DECILITRE))), {
            variables: ['LCSTRESU', 'LCTESTCD'],
            message: 'LCSTRESU is an SI unit, for a test that is conventionally given in mg/dL or g/dL.',
            fix: 'Convert LCSTRESC, LCSTRESN and the standard range to the conventional unit.',
        });
    },
});
function isCopy(lc, lb) {
    const units = lc.text('LCSTRESU');
    const isShared = (unit) => !OF_ONE_SYSTEM.test(unit);
    const electrolytes = lc.where('LCTESTCD', (0,authoring/* oneOf */.yL)(['SODIUM', 'K', 'CL', 'BICARB', 'CO2']));
    if (units.where(isShared).or(electrolytes).count === lc.recordCount)
        return false;
    const isInLc = (0,authoring/* oneOf */.yL)(lc.text('LCTESTCD').values);
    const unitsOf = (labs) => {
        const tests = labs
            .groupBy(['--TESTCD', '--STRESU'])
            .firsts(labs.filled('--STRESU').and(labs.where('--TESTCD', isInLc)));
        return new Set([...tests].map((row) => `${labs.text('--TESTCD').at(row)}\t${labs.text('--STRESU').at(row)}`));
    };
    const [inLc, inLb] = [unitsOf(lc), unitsOf(lb)];
    return inLc.size === inLb.size && [...inLc].every((unit) => inLb.has(unit));
}

// EXTERNAL MODULE: ./src/standard/layout.ts
var layout = __webpack_require__(1603);
;// CONCATENATED MODULE: ./rules/structure/datasets.ts







const EXPECTED = { sdtmig: ['AE', 'DS', 'EX', 'LB', 'SE', 'VS', 'TA', 'TE'], sendig: ['DS', 'EX', 'TA', 'TE', 'TX'] };
const INTERVENTIONAL = ['EX', 'SE', 'TA', 'TE'];
const inDomains = (ids) => Object.entries(ids).map(([domain, id]) => ({ id, domains: [domain] }));
const expectedDatasetMissing = (0,authoring/* defineRule */.Km)({
    id: 'expected-dataset-missing',
    description: 'The study has the datasets that FDA expects of nearly every study.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: "Add the dataset. If its data were not collected, say so in the reviewer's guide.",
    references: {
        fda: [
            { id: 'FDAB004', domains: ['AE', 'DS', 'EX', 'LB', 'SE', 'VS'], parts: ['sdtmig'] },
            { id: 'FDAB065', domains: ['DS', 'EX'], parts: ['sendig'] },
            { id: 'FDAB011', domains: ['TA', 'TE'] },
            { id: 'FDAB046', domains: ['TX'] },
        ],
        p21: inDomains({
            AE: 'SD1106',
            LB: 'SD1107',
            VS: 'SD1108',
            EX: 'SD1109',
            DS: 'SD1110',
            SE: 'SD1111',
            TA: 'SD1112',
            TE: 'SD1113',
        }),
        cdisc: inDomains({ EX: 'CG0407' }),
    },
    level: 'study',
    scope: { applies: ({ study }) => !study.datasets.every(simplified_ts/* isSimplifiedTs */.G) },
    needs: { wholeStudy: true },
    evaluate({ study, standard, report }) {
        for (const domain of EXPECTED[standard.name].filter((code) => study.lacks(code))) {
            if (study.define && (0,define_lookup/* definitionNamed */.hm)(study.define, domain)?.hasNoData)
                continue;
            if (INTERVENTIONAL.includes(domain) && isObservational(study))
                continue;
            report(study, {
                dataset: domain,
                message: `The study has no ${domain} dataset, which FDA expects.`,
                fix: `Add ${domain.toLowerCase()}.xpt. If there are no such data, say so in the reviewer's guide; while the study is unfinished, set "partial".`,
                part: standard.name,
            });
        }
    },
});
/** A domain, and the one whose data it is derived from or describes further. */
const COMPANIONS = { PP: 'PC', MS: 'MB', LC: 'LB' };
const companionDatasetMissing = (0,authoring/* defineRule */.Km)({
    id: 'companion-dataset-missing',
    description: 'A dataset comes with the one that it builds on: PP with PC, MS with MB, LC with LB, FAMH with MH.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: "Add the dataset that is missing, or explain its absence in the reviewer's guide.",
    references: {
        p21: inDomains({ PP: 'SD1270', MS: 'SD1061' }),
        cdisc: inDomains({ PP: 'CG0318', MS: 'CG0191', FA: 'CG0333' }),
        core: inDomains({ PP: 'CORE-000183', FA: 'CORE-000540' }),
        legacy: inDomains({ LC: 'ASTR-FDAB-LC01' }),
    },
    level: 'dataset',
    scope: { domains: [...Object.keys(COMPANIONS), 'FA'], applies: ({ dataset }) => dataset?.name !== 'FA' },
    needs: { wholeStudy: true },
    evaluate({ dataset, spec, study, standard, report }) {
        const companion = COMPANIONS[dataset.domain] ?? dataset.name.slice(2);
        // FA may also be split by category, and a custom domain may happen to have one of these codes.
        if (spec.isCustom || !standard.domains.includes(companion) || !study.lacks(companion))
            return;
        report(dataset, {
            message: `The study has ${dataset.name}, but no ${companion}.`,
            fix: `Add ${companion.toLowerCase()}.xpt, or explain its absence in the reviewer's guide.`,
        });
    },
});
const MILESTONE_VARIABLES = ['MIDS', 'RELMIDS'];
const milestonesUndefined = (0,authoring/* defineRule */.Km)({
    id: 'tm-missing',
    description: 'A study that times its observations by disease milestones defines those in TM.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Add TM, with a record for each type of disease milestone.',
    references: {
        p21: [
            { id: 'SD1355', variables: ['MIDS'] },
            { id: 'SD1356', variables: ['RELMIDS'] },
        ],
        cdisc: [
            { id: 'CG0501', variables: ['MIDS'] },
            { id: 'CG0502', variables: ['RELMIDS'] },
        ],
    },
    level: 'domain',
    scope: { ...CLINICAL, since: '3.3', anyVariable: MILESTONE_VARIABLES },
    needs: { wholeStudy: true },
    evaluate({ dataset, study, report }) {
        if (!study.lacks('TM'))
            return;
        for (const name of MILESTONE_VARIABLES.filter((variable) => !dataset.filled(variable).isEmpty)) {
            report(dataset, {
                variables: [name],
                message: `${name} refers to disease milestones, but the study has no TM.`,
                fix: 'Add tm.xpt, with a record for each type of disease milestone.',
            });
        }
    },
});
const vehicleAmountBesideEc = (0,authoring/* defineRule */.Km)({
    id: 'ex-vehicle-amount-with-ec',
    description: 'Where a study has EC, the amounts as collected are there, and EX has no EXVAMT or EXVAMTU.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Drop EXVAMT and EXVAMTU, and give the collected amount in ECDOSE and ECDOSU.',
    references: {
        p21: [
            { id: 'SD1468', variables: ['EXVAMT'] },
            { id: 'SD1469', variables: ['EXVAMTU'] },
        ],
        cdisc: [
            { id: 'CG0105', variables: ['EXVAMT'] },
            { id: 'CG0107', variables: ['EXVAMTU'] },
        ],
        core: [{ id: 'CORE-000291', variables: ['EXVAMT'] }],
    },
    level: 'domain',
    scope: { ...CLINICAL, domains: ['EX'], applies: ({ study }) => !study.lacks('EC') },
    evaluate({ dataset, report }) {
        for (const name of ['EXVAMT', 'EXVAMTU'].filter((variable) => dataset.has(variable))) {
            report(dataset, {
                variables: [name],
                message: `EX has ${name}, although the study has EC.`,
                fix: `Drop ${name}, and give the collected amount in ECDOSE and ECDOSU.`,
            });
        }
    },
});
const topicVariables = ({ prefix }) => (0,authoring/* listed */.KE)(['TRT', 'TERM', 'TESTCD'].map((topic) => prefix.slice(0, 2) + topic), 'or');
const customDomainUnclassified = (0,authoring/* defineRule */.Km)({
    id: 'custom-domain-without-class',
    description: 'A custom domain is of Interventions, Events or Findings, and has the topic variable of its class.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Model the dataset on one of the general observation classes, or keep it out of the SDTM folder.',
    references: { p21: ['SD9999'] },
    level: 'dataset',
    scope: { applies: ({ dataset, standard }) => dataset !== null && standard.describe(dataset).isCustom },
    evaluate({ dataset, spec, standard, report }) {
        if (spec.class !== null)
            return;
        // The model defines these, for the reproductive stages of animals. In a human trial that is their fault.
        if (standard.name === 'sdtmig' && ['SJ', 'TP', 'TT'].includes(dataset.domain))
            return;
        const later = guides/* GUIDES */.oh.filter(({ name, version }) => name === standard.name && (0,guides/* compareVersions */.Zy)(version, standard.version) > 0).find((guide) => (0,layout/* guideDatasetTables */.oh)(guide).some(({ name }) => name === dataset.domain));
        if (later) {
            report(dataset, {
                severity: 'WARNING',
                message: `${(0,guides/* standardTitle */.ww)(standard)} does not define ${dataset.domain}; ${(0,guides/* standardTitle */.ww)(later)} does.`,
                fix: `If the study follows ${(0,guides/* standardTitle */.ww)(later)}, say so in define.xml or with "standard". Otherwise explain the dataset in the reviewer's guide.`,
            });
            return;
        }
        report(dataset, {
            severity: isJudgedByStandIn(standard, dataset) ? 'WARNING' : 'ERROR',
            message: `${dataset.name} is no domain of ${(0,guides/* standardTitle */.ww)(standard)}, and has no topic variable to give it a class.`,
            fix: `Model it on Interventions, Events or Findings, with ${topicVariables(dataset)}. If it is not tabulation data, move it out of the folder.`,
        });
    },
});
const customFindingsWithoutBaseline = (0,authoring/* defineRule */.Km)({
    id: 'custom-findings-without-baseline',
    description: 'A custom Findings domain has a baseline flag: --BLFL or, from SDTMIG 3.3, --LOBXFL.',
    category: 'FDA_BUSINESS',
    severity: 'NOTICE',
    fix: 'Add the flag, if the results have a baseline.',
    references: {
        p21: [
            { id: 'SD1044', variables: ['--BLFL'] },
            { id: 'SD1484', variables: ['--LOBXFL'] },
        ],
    },
    level: 'domain',
    scope: { ...CLINICAL, classes: ['FINDINGS'], exceptDomains: ['AP--'], anyVariable: ['USUBJID'] },
    evaluate({ dataset, spec, standard, report }) {
        if (!spec.isCustom || spec.class !== 'FINDINGS' || dataset.has('--BLFL') || dataset.has('--LOBXFL'))
            return;
        const flag = standard.isAtLeast('3.3') ? '--LOBXFL' : '--BLFL';
        report(dataset, {
            variables: [flag],
            message: `The custom Findings domain ${dataset.domain} has no ${flag}.`,
            fix: `Add ${flag}, if these results have a baseline.`,
        });
    },
});

;// CONCATENATED MODULE: ./rules/structure/labels.ts





const MAX_LABEL_BYTES = 40;
const SET_DATASET_LABEL = 'Set it when exporting: the LABEL= dataset option in SAS, or the label argument of haven::write_xpt() in R.';
/** Articles, conjunctions and prepositions, and the other words that the guides' own labels leave in lower case. */
const MINOR_WORDS = new Set(('a an the and or nor but if than as at by for from in into of off on onto to up via vs per with within without ' +
    'after before between during since until over under is').split(' '));
function variableLabels({ variables }) {
    return variables.flatMap(({ name, label }) => (label ? { owner: name, label, variables: [name] } : []));
}
function allLabels(dataset) {
    const { name, label } = dataset;
    return [...(label ? [{ owner: name, label, variables: [] }] : []), ...variableLabels(dataset)];
}
/** The label that a variable must have. Those that only the model gives are generic, for the sponsor to adapt. */
function demandedLabel(name, { dataset, spec, standard }) {
    const variable = spec.variables.find((candidate) => candidate.name === name);
    const isBorrowed = (0,data_domain/* domainMatches */.Oj)(dataset.domain, 'AP--') || dataset.domain === layout/* CONVENTIONAL_LABS */.C8;
    if (!variable || isBorrowed || variable.label.length > MAX_LABEL_BYTES)
        return undefined;
    if (variable.origin === 'guide')
        return variable.label;
    const tables = (0,standard_tables/* modelTables */.$q)(standard.modelVersion);
    const table = tables.get(spec.class ?? '') ?? tables.get(dataset.domain);
    const generic = table?.variables.find((candidate) => dataset.resolve(candidate.name) === name);
    const isSponsors = generic !== undefined && generic.label !== variable.label;
    return isSponsors ? variable.label : undefined;
}
/** SDTMIG 3.3 ends the label of LBTESTCD with a full stop, by mistake. Either form passes. */
const withoutFullStop = (label) => label.replace(/\.$/, '');
function isTitleCase(label) {
    // What is in brackets is often a unit, and a word such as pH or mRNA has its own capitals.
    const words = label
        .replace(/\([^()]*\)/g, '')
        .trim()
        .split(/\s+/);
    const isMinor = (word) => word.split('/').every((piece) => MINOR_WORDS.has(piece));
    return words.every((word, position) => !/^[a-z][^A-Z]*$/.test(word) || (position > 0 && isMinor(word)));
}
const labelTooLong = (0,authoring/* defineRule */.Km)({
    id: 'label-too-long',
    description: 'The label of a variable or dataset takes at most 40 bytes.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Shorten the label to 40 bytes.',
    references: {
        p21: [{ id: 'SD1475', parts: ['variable'] }],
        cdisc: [{ id: 'CG0311', parts: ['variable'] }],
        core: [{ id: 'CORE-000019', parts: ['variable'] }],
        legacy: ['ASTR-L002'],
    },
    level: 'dataset',
    scope: { simplifiedTs: true },
    evaluate({ dataset, report, skip }) {
        if (dataset.variables.every(({ label }) => label === null))
            skip('the data come without labels');
        for (const { owner, label, variables } of allLabels(dataset)) {
            const bytes = dataset.byteLength(label);
            if (bytes <= MAX_LABEL_BYTES)
                continue;
            report(dataset, {
                variables,
                message: `The label of ${owner} takes ${bytes} bytes; the limit is ${MAX_LABEL_BYTES}.`,
                fix: `Shorten the label of ${owner} to ${MAX_LABEL_BYTES} bytes, here and in define.xml.`,
                values: { label },
                part: variables.length > 0 ? 'variable' : 'dataset',
            });
        }
    },
});
const labelMissing = (0,authoring/* defineRule */.Km)({
    id: 'variable-label-missing',
    description: 'Every variable has a label.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Set the labels before exporting: LABEL in SAS, or the "label" attribute in R.',
    references: {
        p21: ['SD0063', 'SD0063A'].map((id) => ({ id, parts: ['standard'] })),
        cdisc: [{ id: 'CG0303', parts: ['standard'] }],
        core: [{ id: 'CORE-000398', parts: ['standard'] }],
    },
    level: 'dataset',
    needs: { labels: true },
    evaluate(context) {
        const { dataset, report } = context;
        const names = dataset.variables.filter(({ name, label }) => label === '' && name !== '').map(({ name }) => name);
        const [first] = names;
        if (first === undefined)
            return;
        // Labels are mostly lost all at once, in one step of a program, so they make one finding.
        report(dataset, {
            variables: names,
            message: `${(0,authoring/* listed */.KE)(names)} ${names.length > 1 ? 'have' : 'has'} no label.`,
            fix: 'Set the labels before exporting: LABEL in SAS, or the "label" attribute in R.',
            expected: names.length > 1 ? undefined : demandedLabel(first, context),
            part: names.some((name) => demandedLabel(name, context) !== undefined) ? 'standard' : 'own',
        });
    },
});
const datasetLabelMissing = (0,authoring/* defineRule */.Km)({
    id: 'dataset-label-missing',
    description: 'Every dataset has a label.',
    category: 'PRESENCE',
    severity: 'NOTICE',
    fix: SET_DATASET_LABEL,
    level: 'study',
    evaluate({ study, standard, report }) {
        for (const dataset of study.datasets.filter(({ label }) => label === '')) {
            const expected = standard.describe(dataset).label ?? undefined;
            const details = { message: 'A dataset has no label.', fix: SET_DATASET_LABEL, expected };
            // One step of the export sets all labels, so the files make one result.
            report(dataset.source ? { file: dataset.source.file } : dataset, details);
        }
    },
});
const labelNotStandard = (0,authoring/* defineRule */.Km)({
    id: 'label-not-standard',
    description: "A variable that the guide lists has the guide's label, or the one that the sponsor has configured.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: "Use the guide's label, or give your own under overrides in sdtm-gate.yml.",
    references: {
        p21: ['SD0063', 'SD0063A'],
        cdisc: ['CG0303', { id: 'CG0359', parts: ['case'] }],
        core: ['CORE-000398', { id: 'CORE-000594', parts: ['case'] }],
    },
    level: 'dataset',
    needs: { labels: true },
    evaluate(context) {
        const { dataset, report } = context;
        for (const { owner, label, variables } of variableLabels(dataset)) {
            const demanded = demandedLabel(owner, context);
            if (demanded === undefined || label === demanded || label === withoutFullStop(demanded))
                continue;
            if (dataset.byteLength(label) > MAX_LABEL_BYTES || NOT_PRINTABLE_ASCII.test(label))
                continue;
            report(dataset, {
                variables,
                message: `The label of ${owner} is not "${demanded}".`,
                fix: `Label ${owner} "${demanded}", or give your own label under overrides in sdtm-gate.yml.`,
                values: { label },
                expected: demanded,
                part: isTitleCase(label) ? 'wording' : 'case',
            });
        }
    },
});
const labelNotTitleCase = (0,authoring/* defineRule */.Km)({
    id: 'label-not-title-case',
    description: "A label of the sponsor's own wording is in title case.",
    category: 'FORMAT',
    severity: 'NOTICE',
    fix: 'Start each word with a capital, except articles, prepositions and conjunctions.',
    references: { cdisc: ['CG0359'], core: ['CORE-000594'] },
    level: 'dataset',
    needs: { labels: true },
    evaluate(context) {
        const { dataset, spec, report } = context;
        for (const { owner, label, variables } of variableLabels(dataset)) {
            if (label === spec.variable(owner)?.label || isTitleCase(label))
                continue;
            if (demandedLabel(owner, context) !== undefined)
                continue;
            report(dataset, {
                variables,
                message: `The label of ${owner} is not in title case.`,
                fix: 'Start each word with a capital, except articles, prepositions and conjunctions.',
                values: { label },
            });
        }
    },
});
const BRACKETS = new Map([
    [')', '('],
    [']', '['],
    ['}', '{'],
]);
/** What a label opens and does not close, or closes and did not open. */
function unbalancedIn(label) {
    if (label.split("'").length % 2 === 0)
        return 'apostrophe';
    if (label.split('"').length % 2 === 0)
        return 'quotation mark';
    const open = [];
    for (const bracket of label.match(/[()[\]{}]/g) ?? []) {
        const opener = BRACKETS.get(bracket);
        if (opener === undefined)
            open.push(bracket);
        else if (open.pop() !== opener)
            return 'bracket';
    }
    return open.length > 0 ? 'bracket' : undefined;
}
const labelUnbalanced = (0,authoring/* defineRule */.Km)({
    id: 'label-unbalanced',
    description: 'Apostrophes, quotation marks and brackets in a label come in pairs (Technical Conformance Guide 3.1.7).',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Close the quotation or bracket, or reword the label without it.',
    level: 'dataset',
    needs: { labels: true },
    evaluate({ dataset, spec, report }) {
        for (const { owner, label, variables } of allLabels(dataset)) {
            const mark = unbalancedIn(label);
            if (mark === undefined || label === spec.variable(owner)?.label)
                continue;
            report(dataset, {
                variables,
                message: `The label of ${owner} has an unbalanced ${mark}.`,
                fix: `Add the matching ${mark}, or reword the label without it.`,
                values: { label },
            });
        }
    },
});

// EXTERNAL MODULE: ./src/data/wording.ts
var wording = __webpack_require__(5668);
;// CONCATENATED MODULE: ./rules/structure/split-copies.ts
/** The parts in the split/ folder that repeat this dataset. Each belongs to the longest name that its own starts with. */
function splitCopiesOf(whole, study) {
    return study.splitCopies.filter((copy) => {
        const owns = ({ name, domain }) => domain === copy.domain && copy.name.startsWith(name);
        return owns(whole) && !study.datasets.some((other) => other.name.length > whole.name.length && owns(other));
    });
}
function withSplitCopies(whole, study) {
    return [whole, ...splitCopiesOf(whole, study)];
}

;// CONCATENATED MODULE: ./rules/structure/lengths.ts




/** The longest value that a version 5 transport file holds. */
const MAX_VALUE_BYTES = 200;
const MEGABYTE = 2 ** 20;
const GIGABYTE = 2 ** 30;
const lengths_valueTooLong = (0,authoring/* defineRule */.Km)({
    id: 'value-too-long',
    description: 'A text value takes at most 200 bytes.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Split the text between words, and carry the rest in SUPP-- (in CO and TS, in COVAL1 or TSVAL1 and so on).',
    references: { legacy: ['ASTR-L003'] },
    level: 'dataset',
    scope: { simplifiedTs: true },
    evaluate({ dataset, report }) {
        for (const { name } of textVariables(dataset).filter(({ longest }) => longest > MAX_VALUE_BYTES)) {
            const bytes = dataset.text(name).map((value) => dataset.byteLength(value));
            const rows = bytes.where((length) => length > MAX_VALUE_BYTES);
            report(rows, {
                variables: [name],
                message: `${name} is longer than ${MAX_VALUE_BYTES} bytes.`,
                fix: `Split the text between words, and carry the rest in ${overflowOf(dataset, name)}.`,
                values: (row) => ({ bytes: bytes.at(row) }),
            });
        }
    },
});
function overflowOf({ name, qualifies }, variable) {
    const stem = /^(?:CO|TS)VAL/.exec(variable)?.[0];
    if (stem !== undefined)
        return `${stem}1, ${stem}2 and so on`;
    if (qualifies !== null)
        return 'further records, with 1, 2 and so on added to QNAM';
    return `SUPP${name}, with QNAM ${variable.slice(0, 7)}1, ${variable.slice(0, 7)}2 and so on`;
}
const termTruncated = (0,authoring/* defineRule */.Km)({
    id: 'term-truncated',
    description: 'A reported term that fills all 200 bytes goes on in SUPP--, and is not cut off.',
    category: 'LIMIT',
    severity: 'WARNING',
    fix: 'Compare the term with the source, and carry the rest of it in SUPP--.',
    references: { p21: ['SD1096'] },
    level: 'dataset',
    scope: { classes: ['EVENTS'], variables: ['--TERM'] },
    evaluate({ dataset, study, report }) {
        const full = dataset.text('--TERM').where((term) => dataset.byteLength(term) === MAX_VALUE_BYTES);
        if (full.isEmpty)
            return;
        report(full.except(continuedTerms(dataset, study)), {
            variables: ['--TERM'],
            message: `--TERM is exactly ${MAX_VALUE_BYTES} bytes long, so it may have been cut off.`,
            fix: `Compare it with the source, and carry any more text in SUPP${dataset.name} with QNAM --TERM1.`,
        });
    },
});
function continuedTerms(dataset, study) {
    const supplement = study.domains.find(({ qualifies }) => qualifies === dataset.domain);
    if (!supplement)
        return dataset.none;
    const among = supplement.where('QNAM', (0,authoring/* equals */.aI)(dataset.resolve('--TERM1')));
    const subject = dataset.has('APID') ? 'APID' : 'USUBJID';
    return supplement
        .text('IDVAR')
        .valuesIn(among)
        .map((key) => dataset.join(supplement, [subject, [key, 'IDVARVAL']], {
        among: among.and(supplement.where('IDVAR', (0,authoring/* equals */.aI)(key))),
    }))
        .reduce((rows, { matched }) => rows.or(matched), dataset.none);
}
const variableLengthExcessive = (0,authoring/* defineRule */.Km)({
    id: 'variable-length-excessive',
    description: 'A text variable is no longer than its longest value in the study or, in SUPP--, in that dataset.',
    category: 'FDA_BUSINESS',
    severity: 'NOTICE',
    fix: 'Shorten each variable to the length of its longest value before exporting.',
    references: {
        fda: [
            { id: 'FDAB018', parts: ['study'] },
            { id: 'FDAB019', parts: ['dataset'] },
        ],
        p21: ['SD1082'],
    },
    level: 'study',
    // Only a transport file pads its values to the declared length.
    scope: { applies: ({ study }) => study.datasets.some(isTransportFile) },
    needs: { wholeStudy: true },
    evaluate({ study, report }) {
        const longestInStudy = new Map();
        for (const { name, longest } of study.datasets.flatMap(textVariables)) {
            longestInStudy.set(name, Math.max(longest, longestInStudy.get(name) ?? 0));
        }
        for (const dataset of study.datasets.filter(isTransportFile)) {
            const isSizedAlone = dataset.qualifies !== null;
            const padded = textVariables(dataset).flatMap(({ name, length, longest }) => {
                const needed = Math.max(1, isSizedAlone ? longest : (longestInStudy.get(name) ?? 0));
                return length !== null && length > needed ? [[name, `length ${length}, needs ${needed}`]] : [];
            });
            if (padded.length === 0 || dataset.recordCount === 0 || !dataset.source)
                continue;
            // One step of the export sets all lengths, so the files make one result.
            report({ file: dataset.source.file }, {
                message: 'Text variables are longer than their longest value in the study or, in SUPP--, in the dataset.',
                fix: 'Shorten each variable to the length that it needs before exporting.',
                values: Object.fromEntries(padded),
                part: isSizedAlone ? 'dataset' : 'study',
            });
        }
    },
});
function isTransportFile({ source }) {
    return source?.format.startsWith('xpt') === true;
}
const datasetTooLarge = (0,authoring/* defineRule */.Km)({
    id: 'dataset-too-large',
    description: 'A dataset is of a size that reviewers can open, and above 5 GB comes with split parts.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Shorten text variables to their longest values. Above 5 GB, also put parts of at most 5 GB in a folder named split.',
    references: {
        fda: [{ id: 'FDAB024', parts: ['unsplit'] }],
        p21: ['SD1071', 'SD1142'].map((id) => ({ id, parts: ['unsplit'] })),
        core: [{ id: 'CORE-000765', parts: ['unsplit', 'split'] }],
        legacy: ['ASTR-L004'],
    },
    level: 'dataset',
    needs: { file: true },
    evaluate({ dataset, study, report }) {
        const sizeOf = ({ source }) => source?.sizeBytes ?? 0;
        const takes = (part) => `${part.name} takes ${(0,wording/* formatCount */.B4)(Math.ceil(sizeOf(part) / MEGABYTE))} MB`;
        const isOverLimit = (part) => sizeOf(part) > 5 * GIGABYTE;
        const copies = splitCopiesOf(dataset, study);
        for (const part of (copies.length > 0 ? copies : [dataset]).filter(isOverLimit)) {
            report(part, {
                message: `${takes(part)}, over FDA's limit of 5 GB, and has no split parts.`,
                fix: `Split ${dataset.name} into parts of at most 5 GB, and put them in a folder named split beside the whole.`,
                part: 'unsplit',
            });
        }
        if (sizeOf(dataset) <= 100 * MEGABYTE || (isOverLimit(dataset) && copies.length === 0))
            return;
        const isHuge = sizeOf(dataset) > 500 * MEGABYTE;
        report(dataset, {
            severity: isHuge ? 'WARNING' : 'NOTICE',
            message: `${takes(dataset)}, which is over ${isHuge ? 500 : 100} MB.`,
            fix: 'Shorten text variables to their longest values, and drop Permissible variables that were not collected.',
            part: isOverLimit(dataset) ? 'split' : 'large',
        });
    },
});

;// CONCATENATED MODULE: ./rules/structure/names.ts



const MAX_NAME_LENGTH = 8;
const DATASET_NAME = /^[A-Z][A-Z0-9]{1,7}$/;
const variableNameInvalid = (0,authoring/* defineRule */.Km)({
    id: 'variable-name-invalid',
    description: 'A variable name has at most 8 upper-case letters, digits or underscores, and starts with a letter.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Rename the variable.',
    references: {
        p21: [{ id: 'SD1474', parts: ['length', 'characters'] }],
        cdisc: [{ id: 'CG0310', parts: ['length'] }],
        core: [{ id: 'CORE-000182', parts: ['length'] }],
        legacy: [{ id: 'ASTR-L001', parts: ['length'] }],
    },
    level: 'dataset',
    scope: { simplifiedTs: true },
    evaluate({ dataset, report }) {
        const fix = 'Give it a name of at most 8 letters and digits that starts with a letter.';
        for (const { name } of dataset.variables) {
            if (name.length > MAX_NAME_LENGTH) {
                const message = `The name ${name} has ${name.length} characters; the limit is ${MAX_NAME_LENGTH}.`;
                report(dataset, { variables: [name], message, fix, part: 'length' });
            }
            else if (/^[^A-Z]|\W/.test(name)) {
                const message = `The name ${name} does not start with a letter, or has other characters than letters, digits and underscores.`;
                report(dataset, { variables: [name], message, fix, part: 'characters' });
            }
        }
        const inLowerCase = dataset.variables.flatMap(({ spelling }) => spelling ?? []);
        if (inLowerCase.length === 0)
            return;
        report(dataset, {
            severity: 'WARNING',
            message: `Variable names are not in upper case: ${(0,authoring/* listed */.KE)(inLowerCase)}.`,
            fix: 'Write the names in upper case: OPTIONS VALIDVARNAME=UPCASE in SAS, or toupper(names(data)) in R.',
            part: 'case',
        });
    },
});
const datasetNameInvalid = (0,authoring/* defineRule */.Km)({
    id: 'dataset-name-invalid',
    description: "A dataset's name has 2 to 8 letters and digits, and starts with a letter.",
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Rename the dataset and its file.',
    references: {
        p21: ['SD1457'],
        cdisc: ['CG0018', 'CG0205'].map((id) => ({ id, domains: ['SUPP--'], parts: ['length'] })),
        core: ['CORE-000293', 'CORE-000357'].map((id) => ({ id, domains: ['SUPP--'], parts: ['length'] })),
        legacy: ['ASTR-F003'],
    },
    level: 'dataset',
    scope: { simplifiedTs: true },
    evaluate({ dataset, study, report }) {
        for (const part of withSplitCopies(dataset, study).filter(({ name }) => !DATASET_NAME.test(name))) {
            const { name } = part;
            const isLong = name.length > MAX_NAME_LENGTH;
            report(part, {
                message: isLong
                    ? `The dataset name ${name} has ${name.length} characters; the limit is ${MAX_NAME_LENGTH}.`
                    : `The dataset name ${name} is not 2 to 8 letters and digits that start with a letter.`,
                fix: name.startsWith('SUPPAP')
                    ? `Name it SQ${name.slice(4, 10)}, as the qualifiers of a split associated persons dataset are named.`
                    : 'Name the dataset and its file for the domain, adding at most two letters or digits for a split part.',
                part: isLong ? 'length' : 'characters',
            });
        }
    },
});
const fileNameMismatch = (0,authoring/* defineRule */.Km)({
    id: 'file-name-mismatch',
    description: "A file's name is its dataset's name, in lower case.",
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Give the file and the dataset inside it the same name, with the file name in lower case.',
    references: { p21: ['SD1457'], legacy: ['ASTR-F003'] },
    level: 'dataset',
    scope: { simplifiedTs: true, applies: ({ dataset }) => Boolean(dataset?.source) },
    evaluate({ dataset, study, report }) {
        for (const part of withSplitCopies(dataset, study)) {
            const { name, source } = part;
            if (!source)
                continue;
            const fileName = source.file.slice(source.file.lastIndexOf('/') + 1);
            const expected = `${name}${/\.[^.]*$/.exec(fileName)?.[0] ?? ''}`.toLowerCase();
            // That a whole study has no ts.xpt is a rejection criterion.
            const isRejected = expected === 'ts.xpt' && fileName.toLowerCase() !== expected && !study.isPartial;
            if (fileName !== expected && !isRejected && !sharesFile(part, study)) {
                report(part, { message: `${name} is in a file named ${fileName}.`, fix: `Rename it ${expected}.`, expected });
            }
            const member = source.memberName?.trim().toUpperCase() ?? name;
            if (member === name)
                continue;
            report(part, {
                message: `Inside ${fileName}, the dataset ${member === '' ? 'has no name' : `is named ${member}`}.`,
                fix: `Export it under the name ${name}: that of the output dataset in SAS, or the name argument of haven::write_xpt() in R.`,
                expected: name,
            });
        }
    },
});
/** Several datasets in one file are a fault of that file, which no name would mend. */
function sharesFile(dataset, study) {
    return study.datasets.some((other) => other !== dataset && other.source?.file === dataset.source?.file);
}
const datasetNameNotDomain = (0,authoring/* defineRule */.Km)({
    id: 'dataset-name-not-domain',
    description: 'A dataset is named for its domain, with at most two more characters if it is a split part.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Name the dataset with its domain code, adding at most two letters or digits for a split part.',
    references: {
        p21: ['SD1095'],
        cdisc: ['CG0017', ...['CG0413', 'CG0332'].map((id) => ({ id, parts: ['prefix'] }))],
        core: ['CORE-000598', 'CORE-000539'].map((id) => ({ id, parts: ['prefix'] })),
    },
    level: 'dataset',
    evaluate({ dataset, study, report }) {
        for (const part of withSplitCopies(dataset, study)) {
            const { name, domain } = part;
            const fix = `Name it ${domain}, adding at most two letters or digits if it is a split part.`;
            if (!name.startsWith(domain)) {
                const message = `${name} holds the domain ${domain}, but its name does not start with ${domain}.`;
                report(part, { message, fix, expected: domain, part: 'prefix' });
            }
            else if (name.length > domain.length + 2 && DATASET_NAME.test(name)) {
                report(part, { message: `${name} adds more than two characters to the code ${domain}.`, fix, part: 'length' });
            }
        }
    },
});
const domainValueWrong = (0,authoring/* defineRule */.Km)({
    id: 'domain-value-wrong',
    description: "DOMAIN holds the two-character code of the dataset's domain: QS in QSPH.",
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: "Set DOMAIN to the dataset's domain code on every record.",
    references: {
        p21: ['SD0004', { id: 'SD1300', parts: ['long', 'short'] }],
        cdisc: ['CG0413', { id: 'CG0308', parts: ['long', 'short'] }],
        core: ['CORE-000598', { id: 'CORE-000180', parts: ['long'] }],
        legacy: ['ASTR-T002'],
    },
    level: 'dataset',
    scope: { anyVariable: ['DOMAIN'], applies: ({ dataset }) => dataset?.prefix !== '' },
    evaluate({ dataset, report }) {
        const { domain } = dataset;
        const isAssociated = (0,data_domain/* domainMatches */.Oj)(domain, 'AP--');
        const isCode = domain.length === 2 || isAssociated;
        const codes = dataset.text('DOMAIN');
        const wrong = codes.where((code) => (0,authoring/* isFilled */.lq)(code) && (code !== domain || !isCode));
        const details = isCode
            ? { message: `DOMAIN is not ${domain}.`, fix: `Set DOMAIN to ${domain} on every record.`, expected: domain }
            : {
                message: 'DOMAIN is not a two-character code.',
                fix: 'Choose a code of two characters, and use it in DOMAIN, as the name of the dataset and as the prefix of its variables.',
            };
        const partOf = (code) => isAssociated || code.length === 2 ? 'other' : code.length > 2 ? 'long' : 'short';
        for (const part of ['other', 'long', 'short']) {
            report(wrong.and(codes.where((code) => partOf(code) === part)), { ...details, variables: ['DOMAIN'], part });
        }
    },
});

;// CONCATENATED MODULE: ./rules/shapes/timing-partners.ts

const DAYS_OF_DATES = [
    { given: '--DTC', owed: '--DY', p21: 'SD1083', core: ['CORE-000321'] },
    { given: '--STDTC', owed: '--STDY', p21: 'SD1087', core: ['CORE-000328'] },
    { given: '--ENDTC', owed: '--ENDY', p21: 'SD1091', core: ['CORE-000776'] },
];
const DATES_OF_DAYS = [
    { given: '--DY', owed: '--DTC', p21: 'SD2270', core: ['CORE-000700'] },
    { given: '--STDY', owed: '--STDTC', p21: 'SD2271', core: ['CORE-000862'] },
    { given: '--ENDY', owed: '--ENDTC', p21: 'SD2272', core: ['CORE-000864'] },
];
const PARTNERSHIPS = [
    ...DAYS_OF_DATES,
    ...DATES_OF_DAYS,
    { given: '--RFTDTC', owed: '--TPTREF', p21: 'SD1245', core: ['CORE-000165'] },
];
const PARTNERED = 'partnered';
/** The `part` for a finding that a variable is absent, where the dataset has the timing variable that calls for it. */
function partnerPart(dataset, absent) {
    const isCalledFor = PARTNERSHIPS.some(({ given, owed }) => dataset.resolve(owed) === absent && dataset.has(given));
    return isCalledFor ? PARTNERED : undefined;
}
/** An absent Required or Expected variable is reported once, as such. These ids stand for that finding too. */
function partnerCitations(authority) {
    return PARTNERSHIPS.flatMap((partnership) => [partnership[authority]].flat().map((id) => ({ id, variables: [partnership.owed], parts: [PARTNERED] })));
}
/** For the absence of EPOCH or a study day, which FDA began to ask for everywhere in the time of SDTMIG 3.2. */
function severityOfFdaTiming(standard) {
    return standard.name === 'sdtmig' && !standard.isAtLeast('3.2') ? 'NOTICE' : 'WARNING';
}

;// CONCATENATED MODULE: ./rules/structure/column-pairs.ts
/** These may not have --OCCUR, --STAT or --REASND at all, so adding --PRESP would be no fix. */
const NEVER_PRESPECIFIED = ['AE', 'DS', 'DV', 'EX'];
const PAIRINGS = [
    {
        variable: '--CAT',
        qualifiers: [{ name: '--SCAT', p21: 'SD1099', cdisc: 'CG0430', core: 'CORE-000104' }],
        holds: () => true,
    },
    {
        variable: 'IECAT',
        qualifiers: [{ name: 'IESCAT', cdisc: 'CG0430', core: 'CORE-000786' }],
        holds: ({ domain }) => domain === 'TI',
    },
    {
        variable: '--PRESP',
        qualifiers: [
            { name: '--OCCUR', p21: 'SD1147', cdisc: 'CG0088', core: 'CORE-000015' },
            { name: '--STAT', p21: 'SD1294', cdisc: 'CG0056', core: 'CORE-000081' },
            { name: '--REASND', p21: 'SD1293', cdisc: 'CG0053', core: 'CORE-000030' },
        ],
        holds: ({ prefix }, spec, { name }) => name === 'sdtmig' &&
            (spec.class === 'EVENTS' || spec.class === 'INTERVENTIONS') &&
            !NEVER_PRESPECIFIED.includes(prefix),
    },
    {
        variable: '--TOXGR',
        qualifiers: [{ name: '--TOX', p21: 'SD1280', cdisc: 'CG0084', core: 'CORE-000023' }],
        holds: (_, spec) => spec.class !== 'INTERVENTIONS',
    },
    {
        variable: '--LOC',
        qualifiers: [
            { name: '--LAT', p21: 'SD1283', cdisc: 'CG0095' },
            { name: '--DIR', p21: 'SD1285', cdisc: 'CG0116', core: 'CORE-000098' },
            { name: '--PORTOT', p21: 'SD1284', cdisc: 'CG0115', core: 'CORE-000096' },
        ],
        // In SEND they qualify the specimen instead.
        holds: (_dataset, _spec, { name }) => name === 'sdtmig',
    },
    { variable: 'MIDS', qualifiers: [{ name: 'MIDSDTC', p21: 'SD1357', cdisc: 'CG0503' }], holds: () => true },
];
/** The variables that a dataset lacks although it has others that depend on them. */
function brokenPairs(dataset, spec, standard) {
    return PAIRINGS.flatMap(({ variable, qualifiers, holds }) => {
        const present = qualifiers.map(({ name }) => name).filter((name) => dataset.has(name));
        if (present.length === 0 || dataset.has(variable) || !holds(dataset, spec, standard))
            return [];
        const resolved = present.map((name) => dataset.resolve(name));
        return { variable: dataset.resolve(variable), qualifiers: resolved, part: present.join(' ') };
    });
}
/**
 * An absent variable is reported once, by the rule for its core designation, so each of those rules cites these ids.
 * A finding's part names all the qualifiers present, and an id stands for every such set that has its own.
 */
function pairCitations(authority) {
    return PAIRINGS.flatMap(({ qualifiers }) => {
        const sets = qualifiers.reduce((all, { name }) => all.flatMap((set) => [set, [...set, name]]), [[]]);
        return qualifiers.flatMap(({ name, [authority]: id }) => id === undefined ? [] : { id, parts: sets.filter((set) => set.includes(name)).map((set) => set.join(' ')) });
    });
}

;// CONCATENATED MODULE: ./rules/structure/presence.ts






/** Nothing can be demanded of a dataset that fits no class, which is a finding of its own. */
const CLASSIFIED = {
    applies: ({ standard, dataset }) => dataset !== null && standard.describe(dataset).class !== null,
};
function absent({ dataset, spec }, core) {
    const standsIn = (name) => name === 'USUBJID' && subjectStandIns(dataset).length > 0;
    return spec.variables.filter((variable) => variable.core === core && !dataset.has(variable.name) && !standsIn(variable.name));
}
/** The dataset's variables that identify a record in place of USUBJID. */
function subjectStandIns(dataset) {
    if (dataset.domain === 'DM')
        return [];
    const pool = dataset.domain === 'POOLDEF' ? [] : ['POOLID'];
    const device = dataset.qualifies === null ? [] : ['SPDEVID'];
    // The TIG's datasets about tobacco products and their storage have no subjects.
    const product = dataset.has('USUBJID') ? [] : ['SPTOBID', 'STOCONID'];
    return ['APID', ...product, ...pool, ...device].filter((name) => dataset.has(name));
}
/** Which narrower check of another publisher this absence also fails. */
function partOf(name, { dataset, spec, standard }) {
    if (name === 'AGE' && !dataset.has('AGETXT'))
        return 'age';
    if (authoring/* SUBJECT_VARIABLES */.Fs.includes(name))
        return isUnidentified(name, dataset, spec) ? 'unidentified' : undefined;
    const pair = brokenPairs(dataset, spec, standard).find(({ variable }) => variable === name);
    return pair?.part ?? partnerPart(dataset, name);
}
function isUnidentified(absent, dataset, spec) {
    const isObservation = GENERAL_CLASSES.some((name) => spec.class?.startsWith(name));
    return isObservation && (absent === 'APID' || !authoring/* SUBJECT_VARIABLES */.Fs.some((name) => dataset.has(name)));
}
const asDeclared = ({ name, type, label }) => `${name} (${type}, "${label}")`;
const requiredVariableMissing = (0,authoring/* defineRule */.Km)({
    id: 'required-variable-missing',
    description: 'A dataset has all of its Required variables.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Add the variable, and fill it on every record.',
    references: {
        p21: ['SD0056', ...pairCitations('p21'), ...partnerCitations('p21')],
        cdisc: ['CG0014', { id: 'CG0554', parts: ['unidentified'] }, ...pairCitations('cdisc')],
        core: [
            'CORE-000355',
            { id: 'CORE-000107', parts: ['unidentified'] },
            ...pairCitations('core'),
            ...partnerCitations('core'),
        ],
        legacy: ['ASTR-P001', { id: 'ASTR-P004', variables: ['USUBJID'] }],
    },
    level: 'dataset',
    scope: CLASSIFIED,
    evaluate(context) {
        for (const variable of absent(context, 'Req')) {
            context.report(context.dataset, {
                variables: [variable.name],
                message: `The Required variable ${variable.name} is missing.`,
                fix: `Add ${asDeclared(variable)} and fill it on every record.`,
                part: partOf(variable.name, context),
            });
        }
    },
});
const expectedVariableMissing = (0,authoring/* defineRule */.Km)({
    id: 'expected-variable-missing',
    description: 'A dataset has all of its Expected variables.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Add the variable. If it was not collected, leave it blank and say so in a comment in define.xml.',
    references: {
        p21: [
            'SD0057',
            ...incidental({ id: 'SD1129', domains: ['DM'], parts: ['age'] }, ...pairCitations('p21'), ...partnerCitations('p21')),
        ],
        cdisc: ['CG0016', ...pairCitations('cdisc')],
        core: ['CORE-000334', ...pairCitations('core'), ...partnerCitations('core')],
        legacy: ['ASTR-P002'],
    },
    level: 'dataset',
    scope: CLASSIFIED,
    evaluate(context) {
        for (const variable of absent(context, 'Exp')) {
            context.report(context.dataset, {
                variables: [variable.name],
                message: `The Expected variable ${variable.name} is missing.`,
                fix: `Add ${asDeclared(variable)}. If it was not collected, leave it blank and say so in a comment in define.xml.`,
                part: partOf(variable.name, context),
            });
        }
    },
});
const qualifiedVariableMissing = (0,authoring/* defineRule */.Km)({
    id: 'qualified-variable-missing',
    description: 'A variable that qualifies another, as --SCAT does --CAT, comes with that other variable.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Add the variable that is qualified, or drop its qualifier.',
    references: { p21: pairCitations('p21'), cdisc: pairCitations('cdisc'), core: pairCitations('core') },
    level: 'dataset',
    scope: CLASSIFIED,
    evaluate({ dataset, spec, standard, report }) {
        for (const { variable, qualifiers, part } of brokenPairs(dataset, spec, standard)) {
            if ((spec.variable(variable)?.core ?? 'Perm') !== 'Perm')
                continue;
            report(dataset, {
                variables: [variable, ...qualifiers],
                message: `The dataset has ${(0,authoring/* listed */.KE)(qualifiers)}, but no ${variable}.`,
                fix: `Add ${variable}, or drop ${(0,authoring/* listed */.KE)(qualifiers)}.`,
                part,
            });
        }
    },
});
const requiredValueBlank = (0,authoring/* defineRule */.Km)({
    id: 'required-value-blank',
    description: 'A Required variable is filled on every record.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Fill in the value from the source data, or remove the record if it holds no observation.',
    references: {
        p21: [
            'SD0002',
            ...incidental({ id: 'SD1380', parts: ['unidentified'] }, { id: 'SD1072', domains: ['RELREC'], variables: ['IDVAR'] }, { id: 'SD1098', variables: ['--CAT'], parts: ['subcategorized'] }, { id: 'SD1289', variables: ['--DECOD'], parts: ['coded'] }),
        ],
        cdisc: ['CG0014'],
        core: ['CORE-000356', { id: 'CORE-000785', domains: ['TI'], parts: ['subcategorized'] }],
        legacy: ['ASTR-P004', { id: 'ASTR-FDAB025', variables: ['CMTRT'] }, { id: 'ASTR-FDAB026', variables: ['EXTRT'] }],
    },
    level: 'dataset',
    scope: CLASSIFIED,
    evaluate(context) {
        const { dataset, spec, study, report } = context;
        for (const { name, core } of spec.variables) {
            if (core !== 'Req' || !dataset.has(name) || dataset.blank(name).isEmpty)
                continue;
            const blank = dataset.blank(name).except(unreadCells(study, dataset, [name]));
            const rows = blank.except(mayBeBlank(name, context));
            const unidentified = authoring/* SUBJECT_VARIABLES */.Fs.includes(name) ? dataset.blank(...authoring/* SUBJECT_VARIABLES */.Fs) : dataset.none;
            const details = {
                variables: [name],
                message: `${name} is Required, but is blank.`,
                fix: `Fill in ${name} from the source data, or remove the record if it holds no observation.`,
            };
            reportWith(report, rows.except(unidentified), details, () => ({
                subcategorized: name === dataset.resolve('--CAT') ? dataset.filled('--SCAT') : dataset.none,
                coded: name === dataset.resolve('--DECOD') ? dataset.filled('--PTCD') : dataset.none,
            }));
            report(rows.and(unidentified), { ...details, part: 'unidentified' });
        }
    },
});
function mayBeBlank(name, { dataset, standard }) {
    if (name === 'USUBJID')
        return dataset.blank(...subjectStandIns(dataset)).not();
    if (dataset.domain !== 'DM' || standard.name !== 'sdtmig' || standard.isAtLeast('3.3'))
        return dataset.none;
    // Up to SDTMIG 3.2 the arms are Required, yet FDA asks for none in a screen failure and no actual arm if untreated.
    if (name === 'ACTARMCD' || name === 'ACTARM')
        return dataset.blank('ACTARMCD', 'ACTARM');
    return name === 'ARMCD' || name === 'ARM' ? dataset.blank('ARMCD', 'ARM', 'ACTARMCD', 'ACTARM') : dataset.none;
}
const datasetEmpty = (0,authoring/* defineRule */.Km)({
    id: 'dataset-empty',
    description: 'A dataset has at least one record.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Leave an empty dataset out of the submission, and mark it def:HasNoData in define.xml.',
    references: { p21: ['SD0001'], cdisc: ['CG0408'], legacy: ['ASTR-P003'] },
    level: 'dataset',
    evaluate({ dataset, report }) {
        if (dataset.recordCount > 0)
            return;
        report(dataset, {
            message: `${dataset.name} has no records.`,
            fix: 'If nothing was collected, leave the file out and mark the dataset def:HasNoData in define.xml. Otherwise check the program that writes it.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/structure/split-parts.ts




const filesOf = (domain, study) => domain.parts.flatMap((part) => withSplitCopies(part, study));
const splitLengthsDiffer = (0,authoring/* defineRule */.Km)({
    id: 'split-lengths-differ',
    description: 'A variable has the same length in all split parts of a domain.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Set the lengths before splitting, so that joining the parts cuts no value short.',
    references: { p21: ['SD1116'] },
    level: 'domain',
    scope: {
        classes: GENERAL_CLASSES,
        applies: ({ dataset, study }) => dataset !== null && filesOf(dataset, study).length > 1,
    },
    needs: { lengths: true },
    evaluate({ dataset, study, report }) {
        const files = filesOf(dataset, study);
        const uneven = dataset.variables.flatMap(({ name }) => {
            const declared = files.flatMap((part) => {
                const { type, length = null } = part.variable(name) ?? {};
                return type === 'Char' && length !== null ? { part: part.name, length } : [];
            });
            return new Set(declared.map(({ length }) => length)).size > 1 ? { name, declared } : [];
        });
        if (uneven.length === 0)
            return;
        const names = uneven.map(({ name }) => name);
        report(dataset, {
            variables: names,
            message: `The parts of ${dataset.domain} give different lengths to ${(0,authoring/* listed */.KE)(names)}.`,
            fix: 'Give each variable one length in all parts, so that joining them cuts no value short.',
            values: Object.fromEntries(uneven.map(({ name, declared }) => [name, (0,authoring/* listed */.KE)(declared.map(({ part, length }) => `${length} in ${part}`))])),
        });
    },
});
const splitPartsUnlikeWhole = (0,authoring/* defineRule */.Km)({
    id: 'split-parts-unlike-whole',
    description: 'The parts in the split folder hold the same records as the whole dataset.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Split the whole dataset again.',
    references: { fda: ['FDAB024'] },
    level: 'dataset',
    scope: { applies: ({ dataset, study }) => dataset !== null && splitCopiesOf(dataset, study).length > 0 },
    needs: { wholeStudy: true },
    evaluate({ dataset, study, report, skip }) {
        const copies = splitCopiesOf(dataset, study);
        // Reading the study reports that, or the part that could not be read.
        if (copies.reduce((sum, { recordCount }) => sum + recordCount, 0) !== dataset.recordCount) {
            skip(`the parts of ${dataset.name} do not have as many records as the whole`);
            return;
        }
        const names = new Set([dataset, ...copies].flatMap(({ variables }) => variables.map(({ name }) => name)));
        report(surplus(dataset, copies, [...names]).here, {
            message: `Records of ${dataset.name} are missing from its parts in the split folder, or differ there.`,
            fix: `Split ${dataset.name} again, so that each of its records is, unchanged, in exactly one part.`,
        });
    },
});
const splitNotAllowed = (0,authoring/* defineRule */.Km)({
    id: 'split-not-allowed',
    description: 'Only domains of the general observation classes are split, with their supplemental qualifiers.',
    category: 'FORMAT',
    severity: 'WARNING',
    fix: 'Put all records of the domain in one dataset, named with its code.',
    references: { p21: ['SD1095'] },
    level: 'domain',
    scope: { classes: ['SPECIAL PURPOSE', 'TRIAL DESIGN', 'STUDY REFERENCE'] },
    evaluate({ dataset, report }) {
        const { domain } = dataset;
        for (const part of dataset.parts.filter(({ name }) => name !== domain && name.startsWith(domain))) {
            report(part, {
                message: `${part.name} is named as a split part, but the guide does not provide for splitting ${domain}.`,
                fix: `Put all records of ${domain} in ${domain.toLowerCase()}.xpt.`,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/structure/variable-use.ts






const SERIOUSNESS = 'SER ACN ACNOTH REL RELNST SCAN SCONG SDISAB SDTH SHOSP SLIFE SOD SMIE';
const OCCURRENCE = 'PRESP OCCUR STAT REASND';
const variable_use_RANGES = 'ORNRLO ORNRHI STNRLO STNRHI STNRC NRIND';
const INSTRUMENTS = `POS BODSYS ${variable_use_RANGES} XFN LOINC SPEC SPCCND LOC FAST TOX TOXGR SEV`;
const MILESTONES = `${OCCURRENCE} ${SERIOUSNESS} BODSYS LOC SEV PATT OUT CONTRT TOXGR`;
/** The qualifiers, without their prefix, that a domain's assumptions in SDTMIG say are not generally used in it. */
const DISCOURAGED = {
    CE: `${SERIOUSNESS} OUT`,
    CM: 'MOOD LOT',
    DA: `MODIFY POS BODSYS ${variable_use_RANGES} RESCAT XFN NAM LOINC SPEC SPCCND METHOD BLFL FAST TOX TOXGR SEV`,
    DS: MILESTONES,
    DV: MILESTONES,
    EC: 'STAT REASND',
    EX: OCCURRENCE,
    FT: INSTRUMENTS,
    HO: `${SERIOUSNESS} BODSYS LOC SEV TOX TOXGR PATT CONTRT`,
    LB: 'BODSYS SEV',
    MH: `${SERIOUSNESS} OUT`,
    ML: 'MOOD LOT LOC LAT DIR PORTOT',
    QS: INSTRUMENTS,
    RE: 'MODIFY BODSYS FAST',
    VS: 'BODSYS XFN SPEC SPCCND FAST',
};
/** The variables that the model allows and the guide does not list, and that no other rule objects to. */
function addedVariables(context) {
    const { dataset, spec } = context;
    const accounted = [...spec.variables, ...objections(context, 'nonclinical', 'clinical', 'prohibited')];
    return spec.modelVariables
        .map(({ name }) => name)
        .filter((name) => dataset.has(name) && !accounted.some((variable) => variable.name === name));
}
function isDiscouraged(name, { dataset, standard }) {
    const suffixes = standard.name === 'sdtmig' ? DISCOURAGED[dataset.domain]?.split(' ') : undefined;
    return suffixes?.some((suffix) => dataset.prefix + suffix === name) ?? false;
}
const variableDiscouraged = (0,authoring/* defineRule */.Km)({
    id: 'variable-discouraged',
    description: 'A dataset adds none of the qualifiers that the guide says are not generally used in its domain.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: "Check that the data belong in this domain, and explain the variable in the reviewer's guide.",
    references: { p21: ['SD1075'] },
    level: 'dataset',
    scope: { ...CLINICAL, domains: Object.keys(DISCOURAGED) },
    evaluate(context) {
        const { dataset, report } = context;
        for (const name of addedVariables(context).filter((added) => isDiscouraged(added, context))) {
            report(dataset, {
                variables: [name],
                message: `The guide advises against ${name} in ${dataset.domain}.`,
                fix: `Check that what ${name} holds belongs in ${dataset.domain}. If it does, explain it in the reviewer's guide.`,
            });
        }
    },
});
const variableAdded = (0,authoring/* defineRule */.Km)({
    id: 'variable-added-from-model',
    description: 'A standard domain has only the qualifiers that the guide lists for it.',
    category: 'PRESENCE',
    severity: 'NOTICE',
    fix: "Adding the model's variables is allowed. Check that each is used as the model defines it.",
    references: { p21: ['SD1076'] },
    level: 'dataset',
    scope: { applies: ({ dataset, standard }) => dataset !== null && !standard.describe(dataset).isCustom },
    evaluate(context) {
        const { dataset, spec, report } = context;
        // Any identifier or timing variable may be added, and FDA asks for several.
        const isRoutine = (name) => ['Identifier', 'Timing'].includes(spec.variable(name)?.role ?? '');
        const added = addedVariables(context).filter((name) => !isRoutine(name) && !isDiscouraged(name, context));
        if (added.length === 0)
            return;
        report(dataset, {
            message: `${dataset.name} adds ${(0,authoring/* listed */.KE)(added)} from the model to what the guide lists.`,
            fix: 'This is allowed. Check that each is used as the model defines it.',
        });
    },
});
/** Those of this core designation that are blank on every record, unless define.xml already says that they are. */
function unusedVariables({ dataset, spec, study }, core) {
    if (dataset.recordCount === 0)
        return [];
    const { define } = study;
    const isDeclared = (name) => define !== null && dataset.parts.some((part) => (0,define_lookup/* variableOf */.Qn)(define, part, name)?.hasNoData);
    return dataset.variables
        .map(({ name }) => name)
        .filter((name) => spec.variable(name)?.core === core)
        .filter((name) => dataset.parts.every((part) => part.column(name).values.every(authoring/* isBlank */.z3)) && !isDeclared(name));
}
const expectedVariableEmpty = (0,authoring/* defineRule */.Km)({
    id: 'expected-variable-empty',
    description: 'An Expected variable has a value on some record, or define.xml says that it has none.',
    category: 'PRESENCE',
    severity: 'NOTICE',
    fix: 'Fill the variable if it was collected. Otherwise keep it, and mark it def:HasNoData with a comment in define.xml.',
    references: { p21: ['SD1149'] },
    level: 'domain',
    scope: { classes: GENERAL_CLASSES, domains: ['CO'] },
    evaluate(context) {
        const unused = unusedVariables(context, 'Exp');
        if (unused.length === 0)
            return;
        context.report(context.dataset, {
            message: `These Expected variables are blank on every record: ${(0,authoring/* listed */.KE)(unused)}.`,
            fix: 'Fill those that were collected. Keep the others, and say in define.xml that they have no data.',
        });
    },
});
const permissibleVariableEmpty = (0,authoring/* defineRule */.Km)({
    id: 'permissible-variable-empty',
    description: 'A Permissible variable has a value on some record, or define.xml says that it has none.',
    category: 'PRESENCE',
    severity: 'NOTICE',
    fix: 'Drop the variable if the study did not plan to collect it. Otherwise mark it def:HasNoData in define.xml.',
    references: { p21: ['SD1078'], cdisc: ['CG0015'] },
    level: 'domain',
    evaluate(context) {
        // FDA asks for a study day beside every date, even where no subject has the RFSTDTC to count it from.
        const isOwedStudyDay = (name) => name.endsWith('DY') && context.dataset.has(`${name.slice(0, -2)}DTC`);
        const unused = unusedVariables(context, 'Perm').filter((name) => !isOwedStudyDay(name));
        if (unused.length === 0)
            return;
        context.report(context.dataset, {
            message: `These Permissible variables are blank on every record: ${(0,authoring/* listed */.KE)(unused)}.`,
            fix: 'Drop those that the study did not plan to collect, and say in define.xml that the others have no data.',
        });
    },
});
const isTiming = ({ role }) => role === 'Timing';
function hasTiming({ dataset, spec }) {
    return [...spec.variables, ...spec.modelVariables].some((variable) => isTiming(variable) && dataset.has(variable.name));
}
const POSTMORTEM = ['DD', 'MA', 'MI', 'OM', 'TF'];
const timingVariablesMissing = (0,authoring/* defineRule */.Km)({
    id: 'timing-variables-missing',
    description: 'A dataset of observations has at least one timing variable.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Add the timing that was collected, such as --DTC, --STDTC or VISITNUM.',
    references: { p21: ['SD1299'], cdisc: ['CG0219'], core: ['CORE-000575'] },
    level: 'dataset',
    // Criteria, and the lasting traits of subjects and devices, need no time.
    scope: { classes: GENERAL_CLASSES, exceptDomains: ['IE', 'SC', 'DO', 'APSC'] },
    evaluate({ dataset, spec, standard, report }) {
        // In SEND, what is found after death is timed by the animal's disposition.
        if (hasTiming({ dataset, spec }) || (standard.name === 'sendig' && POSTMORTEM.includes(dataset.domain)))
            return;
        report(dataset, {
            message: `${dataset.name} has no timing variable.`,
            fix: `Add the timing that was collected, such as ${spec.class?.startsWith('FINDINGS') ? '--DTC' : '--STDTC'} or VISITNUM.`,
        });
    },
});
const epochMissing = (0,authoring/* defineRule */.Km)({
    id: 'epoch-variable-missing',
    description: "A dataset of subjects' observations during the trial has EPOCH.",
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Add EPOCH, derived from the dates in SE.',
    references: { fda: ['FDAB022'], p21: ['SD1077'] },
    level: 'dataset',
    scope: {
        ...CLINICAL,
        classes: GENERAL_CLASSES,
        domains: ['SE'],
        // History, lasting traits, devices and associated persons lie outside the subject's epochs.
        exceptDomains: ['MH', 'SU', 'SC', 'DE', 'DO', 'DT', 'DU', 'DX', 'AP--'],
        anyVariable: ['USUBJID'],
        applies: ({ study }) => !isObservational(study),
    },
    evaluate({ dataset, spec, standard, report }) {
        const isOwed = (spec.variable('EPOCH')?.core ?? 'Perm') !== 'Perm';
        if (dataset.has('EPOCH') || isOwed || !hasTiming({ dataset, spec }))
            return;
        report(dataset, {
            severity: severityOfFdaTiming(standard),
            variables: ['EPOCH'],
            message: `${dataset.name} has no EPOCH, which FDA asks for on subjects' observations.`,
            fix: "Add EPOCH, derived from the dates in SE, or explain its absence in the reviewer's guide.",
        });
    },
});
const ageVariableMissing = (0,authoring/* defineRule */.Km)({
    id: 'age-variable-missing',
    description: 'In a nonclinical study, DM has AGE or AGETXT.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Add AGE or, where only a range is known, AGETXT.',
    references: { fda: ['FDAB086'], p21: ['SD1129'] },
    level: 'dataset',
    scope: { standards: ['sendig'], domains: ['DM'] },
    evaluate({ dataset, report }) {
        if (dataset.has('AGE') || dataset.has('AGETXT'))
            return;
        report(dataset, {
            variables: ['AGE'],
            message: 'DM has neither AGE nor AGETXT.',
            fix: 'Add AGE or, where only a range is known, AGETXT.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/structure/index.ts













;// CONCATENATED MODULE: ./rules/subjects/kinds.ts

// The kinds of subject in DM. Up to SDTMIG 3.2 the arm variables say why there is no arm (SCRNFAIL, NOTASSGN, NOTTRT,
// UNPLAN) or, as FDA asks, are blank. From 3.3 they are blank, and ARMNRS says why.
const PLANNED_ARM = ['ARMCD', 'ARM'];
const kinds_ACTUAL_ARM = ['ACTARMCD', 'ACTARM'];
const NEVER_ASSIGNED = ['SCREEN FAILURE', 'NOT ASSIGNED'];
const NOT_TREATED = 'ASSIGNED, NOT TREATED';
const UNPLANNED_TREATMENT = 'UNPLANNED TREATMENT';
/** Where no variable gives the reason for a blank arm, the blank is all that there is to go by. */
function kinds_withoutArm(dm, standard, [code, name]) {
    const hasReason = dm.has('ARMNRS') || (standard.name === 'sdtmig' && standard.isAtLeast('3.3'));
    const blank = dm.blank(code, name);
    // Where nobody has the arm, it is being withheld while the trial is blinded.
    const isWithheld = dm.recordCount > 1 && blank.count === dm.recordCount;
    return hasReason || isWithheld || !dm.has(code) ? dm.none : blank;
}
/** By its code or its name, so that a slip in one of them stays a single finding. */
function withPlaceholder(dm, [code, name], codes, names) {
    return dm.where(code, (0,authoring/* matches */.cK)(codes)).or(dm.where(name, (0,authoring/* matches */.cK)(names)));
}
function screenFailures(dm, standard) {
    return dm
        .where('ARMNRS', (0,authoring/* matches */.cK)(/^SCREEN FAILURE$/i))
        .or(withPlaceholder(dm, PLANNED_ARM, /^SCRNFAIL$/i, /^SCREEN FAILURE$/i))
        .or(standard.name === 'sdtmig' ? kinds_withoutArm(dm, standard, PLANNED_ARM) : dm.none);
}
/** Screen failures, and those who left before they were given an arm. */
function unassigned(dm, standard) {
    return screenFailures(dm, standard)
        .or(dm.where('ARMNRS', (0,authoring/* matches */.cK)(/^NOT ASSIGNED$/i)))
        .or(withPlaceholder(dm, PLANNED_ARM, /^NOTASSGN$/i, /^NOT ASSIGNED$/i));
}
function assigned(dm, standard) {
    return dm
        .blank(...PLANNED_ARM)
        .not()
        .except(unassigned(dm, standard));
}
/** Those who were given an arm, and none of its treatment. */
function assignedNotTreated(dm, standard) {
    return dm
        .where('ARMNRS', (0,authoring/* matches */.cK)(/NOT TREATED$/i))
        .or(withPlaceholder(dm, kinds_ACTUAL_ARM, /^(NOTTRT|NOTASSGN|SCRNFAIL)$/i, /^(NOT TREATED|NOT ASSIGNED|SCREEN FAILURE)$/i))
        .or(kinds_withoutArm(dm, standard, kinds_ACTUAL_ARM))
        .except(unassigned(dm, standard));
}
/** Those whom DM calls treated. Without the actual arm, as in SDTMIG 3.1.2, the planned one stands for it. */
function treated(dm, standard) {
    return dm
        .blank(...(dm.has('ACTARMCD') ? kinds_ACTUAL_ARM : PLANNED_ARM))
        .not()
        .or(dm.where('ARMNRS', (0,authoring/* equals */.aI)(UNPLANNED_TREATMENT)))
        .except(unassigned(dm, standard))
        .except(assignedNotTreated(dm, standard));
}

;// CONCATENATED MODULE: ./rules/subjects/accounting.ts











const ADD_DISPOSITION = 'Add to DS how the subject completed or left the study.';
const subjectWithoutDisposition = (0,authoring/* defineRule */.Km)({
    id: 'ds-subject-missing',
    description: 'DS accounts for every subject who entered the study.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_DISPOSITION,
    references: {
        p21: ['SD1374', 'SD0069', ...incidental('SD1240', 'SD2288')],
        cdisc: ['CG0412', { id: 'CG0540', parts: ['actual arm'] }],
        core: [{ id: 'CORE-000296', parts: ['actual arm'] }],
    },
    level: 'dataset',
    scope: { domains: ['DM'] },
    needs: { variables: ['USUBJID'], datasets: { DS: ['USUBJID'] } },
    evaluate(context) {
        const { dataset: dm, standard, domain, report } = context;
        const entered = dm.filled('USUBJID').except(unassigned(dm, standard));
        const missing = notFoundIn(context, domain('DS'), ['USUBJID'], entered);
        const about = { variables: ['USUBJID'], message: 'The subject has no record in DS.', fix: ADD_DISPOSITION };
        report(missing.and(dm.filled('ACTARMCD')), { ...about, part: 'actual arm' });
        report(missing.and(dm.blank('ACTARMCD')), about);
    },
});
const accounting_ADD_EVENT = `${ADD_DISPOSITION} While subjects are still in it, set the trial summary parameter ONGOSIND to Y.`;
const subjectWithoutEvent = (0,authoring/* defineRule */.Km)({
    id: 'ds-event-missing',
    description: 'Once a study is over, each subject who entered it has a disposition event.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: accounting_ADD_EVENT,
    references: { p21: ['SD2288'] },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['DM'], applies: ({ study }) => !isOngoing(study) },
    needs: { variables: ['USUBJID'], datasets: { DS: ['USUBJID', 'DSCAT'] } },
    evaluate({ dataset: dm, standard, domain, report, skip }) {
        const ds = domain('DS');
        // A blank or misspelt DSCAT has its own finding, and may be the event.
        const perhapsEvents = ds.where('DSCAT', (0,authoring/* oneOf */.yL)(['PROTOCOL MILESTONE', 'OTHER EVENT'])).not();
        const entered = ofSubjectsWith(dm, ds, ds.all).except(unassigned(dm, standard));
        const missing = entered.except(ofSubjectsWith(dm, ds, perhapsEvents));
        const unowned = perhapsEvents.and(ds.blank('USUBJID')).count;
        if (unowned > 0 && missing.count <= unowned) {
            skip('DS has records with a blank USUBJID');
            return;
        }
        report(missing, {
            variables: ['USUBJID'],
            message: 'The subject has no record in DS with DSCAT "DISPOSITION EVENT".',
            fix: accounting_ADD_EVENT,
        });
    },
});
const ADD_DEVIATION = 'Add the deviation that ended treatment or participation to DV.';
const deviationNotInDv = (0,authoring/* defineRule */.Km)({
    id: 'ds-deviation-not-in-dv',
    description: 'In a study with DV, a subject who left for a protocol deviation has a record there.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_DEVIATION,
    references: { p21: ['SD1318'], cdisc: ['CG0072'] },
    level: 'dataset',
    scope: {
        ...CLINICAL,
        domains: ['DS'],
        applies: ({ study }) => study.domain('DV') !== undefined || study.isUnreadable('DV'),
    },
    needs: { variables: ['USUBJID', 'DSDECOD'], datasets: { DV: ['USUBJID'] } },
    evaluate(context) {
        const { dataset: ds, domain, report } = context;
        const deviations = ds.where('DSDECOD', (0,authoring/* oneOf */.yL)(['PROTOCOL DEVIATION', 'PROTOCOL VIOLATION']));
        report(notFoundIn(context, domain('DV'), ['USUBJID'], deviations.and(ds.filled('USUBJID'))), {
            variables: ['DSDECOD'],
            message: 'DSDECOD gives a protocol deviation, but the subject has no record in DV.',
            fix: ADD_DEVIATION,
        });
    },
});
const ADD_CRITERION = 'Add the criteria that the subject did not meet to IE, or give the other reason in DS.';
const screenFailureWithoutCriterion = (0,authoring/* defineRule */.Km)({
    id: 'ie-screen-failure-missing',
    description: 'A screen failure has the unmet criteria in IE, unless DS gives another reason.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_CRITERION,
    references: { p21: ['SD1377', 'SD1032'] },
    level: 'dataset',
    scope: {
        ...CLINICAL,
        domains: ['DM'],
        applies: ({ dataset, study, standard }) => dataset !== null && !isObservational(study) && !screenFailures(dataset, standard).isEmpty,
    },
    needs: { variables: ['USUBJID'], datasets: { IE: ['USUBJID'] } },
    evaluate(context) {
        const { dataset: dm, study, standard, domain, report } = context;
        const ds = study.domain('DS');
        const ineligible = (0,authoring/* matches */.cK)(/SCREEN|CRITERI|ELIGIB/i);
        const excused = ds
            ? ofSubjectsWith(dm, ds, dispositionEvents(ds).except(ds.where('DSDECOD', ineligible)))
            : dm.none;
        const failures = screenFailures(dm, standard).and(dm.filled('USUBJID')).except(excused);
        report(notFoundIn(context, domain('IE'), ['USUBJID'], failures), {
            variables: ['USUBJID'],
            message: 'The subject is a screen failure, but has no record in IE.',
            fix: ADD_CRITERION,
        });
    },
});
const CHECK_DEPARTURE = "Check the date, and that DS has the subject's last disposition. If it was collected in follow-up, say so in the reviewer's guide.";
const dateAfterDisposition = (0,authoring/* defineRule */.Km)({
    id: 'date-after-last-disposition',
    description: 'No adverse event starts, and no dose is given, after the subject has left the study.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CHECK_DEPARTURE,
    references: {
        p21: [
            { id: 'SD0080', variables: ['AESTDTC'] },
            { id: 'SD1446', variables: ['EXSTDTC'] },
            { id: 'SD0082', variables: ['EXENDTC'] },
            ...incidental(...AFTER_DISPOSITION.filter(({ id }) => id === 'SD0082')),
        ],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['AE', 'EX'] },
    needs: { variables: ['USUBJID', '--STDTC'], datasets: { DS: ['USUBJID', 'DSCAT', 'DSSTDTC'] } },
    evaluate({ dataset, study, domain, report }) {
        const last = lastDisposition(dataset, domain('DS'), study);
        let unreported = last.matched;
        for (const date of dataset.domain === 'EX' ? ['--STDTC', '--ENDTC'] : ['--STDTC']) {
            const late = dataset.dates(date).whereBeside(last.dates('DSSTDTC'), authoring/* isAfter */.dS, unreported);
            if (late.isEmpty)
                continue;
            unreported = unreported.except(late);
            // A date that is also after the death or the last contact is reported as that.
            const beyondContact = outOfOrder(dataset, study, { date, notAfter: 'DM.RFPENDTC' });
            const details = {
                variables: [date],
                values: showing(last, 'DS', 'DSSTDTC'),
                message: `${date} is after the subject's last record in DS.`,
                fix: CHECK_DEPARTURE,
            };
            const rows = late.except(afterDeath(dataset, study, date)).except(beyondContact);
            reportWith(report, rows, details, () => datesAfterDisposition(dataset, study));
        }
    },
});

;// CONCATENATED MODULE: ./rules/subjects/age.ts




const AGES = ['AGE', 'AGETXT'];
const IN_DM = { domains: ['DM'] };
const ageNegative = recordRule({
    id: 'dm-age-negative',
    // An age of 0 is a newborn's.
    description: 'AGE is not negative.',
    category: 'LIMIT',
    severity: 'ERROR',
    references: { p21: ['SD0084'], fda: ['FDAB040'], core: ['CORE-000310'] },
    scope: { domains: ['DM', 'APDM'], variables: ['AGE'] },
    variables: ['AGE'],
    message: 'AGE is negative.',
    fix: 'Check the date of birth and the date from which AGE is derived. An unknown age is left blank.',
    faulty: (dm) => dm.where('AGE', (0,authoring/* numberThat */.R4)((age) => age < 0)),
});
const whereOwed = (id) => ({ id, parts: ['owed', 'owed with unit'] });
const withUnit = (id) => ({ id, parts: ['owed with unit', 'unit'] });
const ageMissing = (0,authoring/* defineRule */.Km)({
    id: 'dm-age-missing',
    description: 'Every subject but a screen failure has an age, and AGEU is filled only beside an age.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: "Derive AGE from the date of birth. If it was not collected, clear AGEU and say so in the reviewer's guide.",
    references: {
        p21: [withUnit('SD2021'), withUnit('SD1003'), whereOwed('SD1121'), whereOwed('SD2023')],
        fda: ['FDAB005', 'FDAB086'].map(whereOwed),
        cdisc: ['CG0433', 'CG0434', 'CG0666'].map(withUnit),
        core: [withUnit('CORE-000122'), withUnit('CORE-000190'), whereOwed('CORE-000648')],
    },
    level: 'dataset',
    scope: {
        ...IN_DM,
        applies: ({ dataset, standard }) => standard.name === 'sdtmig' || AGES.some((name) => dataset?.has(name)),
    },
    needs: { variables: ['AGE'] },
    evaluate({ dataset: dm, standard, report }) {
        const ageless = dm.blank(...AGES);
        const owed = ageless.except(screenFailures(dm, standard));
        const unit = ageless.and(dm.filled('AGEU'));
        const variables = [...AGES, 'AGEU'];
        const missing = {
            variables,
            message: 'The subject has no age.',
            fix: "Derive AGE from the date of birth. If it was not collected, leave AGEU blank too, and say so in the reviewer's guide.",
        };
        report(owed.except(unit), { ...missing, part: 'owed' });
        report(owed.and(unit), { ...missing, part: 'owed with unit' });
        report(unit.except(owed), {
            variables,
            message: 'AGEU is filled, but there is no age.',
            fix: 'Fill in AGE, or clear AGEU.',
            part: 'unit',
        });
    },
});
const ageWithoutUnit = populatedWith({
    id: 'dm-age-without-unit',
    severity: 'WARNING',
    references: { p21: ['SD2022', 'SD0093'], cdisc: ['CG0432', 'CG0665'], core: ['CORE-000189', 'CORE-000883'] },
    scope: IN_DM,
    when: AGES,
    then: 'AGEU',
    fix: 'Fill in the unit of the age, such as YEARS.',
});
const ageBesideRange = (0,authoring/* defineRule */.Km)({
    id: 'dm-age-beside-range',
    description: 'AGETXT gives a range of ages only where the age itself is not known.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Give the age in AGE, and clear AGETXT.',
    references: { p21: [{ id: 'SD2020', parts: ['AGE'] }], core: ['CORE-000498'] },
    level: 'dataset',
    scope: { ...IN_DM, anyVariable: ['AGETXT'] },
    evaluate({ dataset: dm, standard, report }) {
        const fix = 'Give the age in AGE, and clear AGETXT.';
        const both = dm.filled('AGETXT', 'AGE');
        report(both, { variables: ['AGETXT', 'AGE'], message: 'AGETXT and AGE are both filled.', fix, part: 'AGE' });
        if (standard.name !== 'sendig')
            return;
        report(dm.filled('AGETXT', 'BRTHDTC').except(both), {
            variables: ['AGETXT', 'BRTHDTC'],
            message: 'AGETXT is filled, although the date of birth is known.',
            fix,
            severity: 'WARNING',
        });
    },
});
const ageRangeMalformed = recordRule({
    id: 'dm-age-range-malformed',
    description: 'AGETXT is two numbers with a hyphen between them.',
    category: 'FORMAT',
    severity: 'WARNING',
    references: { p21: ['SD2019'], fda: ['FDAB053'], core: ['CORE-000493'] },
    scope: { ...IN_DM, anyVariable: ['AGETXT'] },
    variables: ['AGETXT'],
    message: 'AGETXT is not a range of the form number-number.',
    fix: 'Write the range as in 6-8, with its unit in AGEU. A single age goes in AGE.',
    faulty: (dm) => dm.filled('AGETXT').and(dm.where('AGETXT', (0,authoring/* not */.AU)((0,authoring/* matches */.cK)(/^\d+(\.\d+)?-\d+(\.\d+)?$/)))),
});

;// CONCATENATED MODULE: ./rules/subjects/arms.ts






const WITH_REASON = { ...CLINICAL, since: '3.3', domains: ['DM'] };
const ARMS = [PLANNED_ARM, kinds_ACTUAL_ARM];
const GIVE_REASON = `Fill in the arm, or give the reason in ARMNRS: ${[...NEVER_ASSIGNED, NOT_TREATED, UNPLANNED_TREATMENT].map((term) => `"${term}"`).join(', ')}.`;
const armReasonMissing = (0,authoring/* defineRule */.Km)({
    id: 'dm-arm-reason-missing',
    description: 'Where a subject has no planned or no actual arm, ARMNRS gives the reason.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: GIVE_REASON,
    references: {
        p21: [forParts('SD1359', 'ARMCD'), forParts('SD1358', 'ACTARMCD')],
        cdisc: [
            forParts('CG0517', 'ARMCD'),
            forParts('CG0519', 'ARMCD'),
            forParts('CG0513', 'ACTARMCD'),
            forParts('CG0515', 'ACTARMCD'),
        ],
        core: [
            forParts('CORE-000045', 'ARMCD'),
            forParts('CORE-000046', 'ARMCD'),
            forParts('CORE-000223', 'ACTARMCD'),
            forParts('CORE-000224', 'ACTARMCD'),
        ],
    },
    level: 'dataset',
    scope: WITH_REASON,
    needs: { variables: ['ARMNRS'] },
    evaluate({ dataset: dm, report, skip }) {
        for (const [code, name] of ARMS) {
            if (!dm.has(code) && !dm.has(name)) {
                skip(`DM has no variable ${code}`);
                continue;
            }
            report(dm.blank('ARMNRS', code, name), {
                variables: ['ARMNRS', code, name],
                message: `${code} and ${name} are blank, and ARMNRS does not say why.`,
                fix: GIVE_REASON,
                part: code,
            });
        }
    },
});
const blankIn = (id, ...variables) => ({ id, variables });
const unexplained = (id, ...variables) => ({ id, variables, parts: ['unexplained'] });
const armHalfBlank = (0,authoring/* defineRule */.Km)({
    id: 'dm-arm-half-blank',
    description: "An arm's code and name are filled together.",
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Fill in both as TA has them. If the subject has no such arm, clear both and give the reason in ARMNRS.',
    references: {
        p21: [
            blankIn('SD1361', ...PLANNED_ARM),
            blankIn('SD1362', ...kinds_ACTUAL_ARM),
            ...incidental(unexplained('SD1359', ...PLANNED_ARM), unexplained('SD1358', ...kinds_ACTUAL_ARM)),
        ],
        cdisc: [
            blankIn('CG0521', 'ARMCD'),
            blankIn('CG0522', 'ACTARMCD'),
            unexplained('CG0517', 'ARMCD'),
            unexplained('CG0519', 'ARM'),
            unexplained('CG0513', 'ACTARMCD'),
            unexplained('CG0515', 'ACTARM'),
        ],
        core: [
            blankIn('CORE-000119', 'ARMCD'),
            blankIn('CORE-000120', 'ACTARMCD'),
            unexplained('CORE-000045', 'ARMCD'),
            unexplained('CORE-000046', 'ARM'),
            unexplained('CORE-000223', 'ACTARMCD'),
            unexplained('CORE-000224', 'ACTARM'),
        ],
    },
    level: 'dataset',
    // Before SDTMIG 3.3 the four variables are Required, and a blank one is reported as such.
    scope: WITH_REASON,
    evaluate({ dataset: dm, report, skip }) {
        const halves = ARMS.flatMap(([code, name]) => [[code, name], [name, code]]);
        for (const [blank, filled] of halves) {
            if (!dm.has(blank)) {
                skip(`DM has no variable ${blank}`);
                continue;
            }
            const rows = dm.blank(blank).and(dm.filled(filled));
            const details = {
                variables: [blank, filled, 'ARMNRS'],
                message: `${blank} is blank, but ${filled} is filled.`,
                fix: `Fill in ${blank} as TA has it. If the subject has no such arm, clear ${filled} and give the reason in ARMNRS.`,
            };
            report(rows.and(dm.blank('ARMNRS')), { ...details, part: 'unexplained' });
            report(rows.and(dm.filled('ARMNRS')), details);
        }
    },
});
const CLEAR_ONE = 'Correct ARMNRS or the arms. ARMNRS only says why an arm is blank.';
const armContradictsReason = (0,authoring/* defineRule */.Km)({
    id: 'dm-arm-contradicts-reason',
    description: 'ARMNRS is filled only where an arm is blank, and the arms that are blank are those that it explains.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: CLEAR_ONE,
    references: {
        p21: [forParts('SD1360', 'both'), forParts('SD1363', 'planned'), forParts('SD1364', 'actual')],
        cdisc: [
            forParts('CG0520', 'both'),
            forParts('CG0523', 'planned'),
            forParts('CG0570', 'planned'),
            forParts('CG0524', 'actual'),
        ],
        core: [forParts('CORE-000121', 'both')],
    },
    level: 'dataset',
    scope: { ...WITH_REASON, variables: ['ARMNRS'] },
    evaluate({ dataset: dm, report }) {
        const reason = (...terms) => dm.where('ARMNRS', (0,authoring/* oneOf */.yL)(terms));
        const about = { variables: ['ARMNRS', 'ARMCD', 'ACTARMCD'], fix: CLEAR_ONE };
        report(dm.filled('ARMNRS', 'ARMCD', 'ACTARMCD'), {
            ...about,
            message: 'ARMNRS is filled, although ARMCD and ACTARMCD both are.',
            part: 'both',
        });
        report(reason(...NEVER_ASSIGNED).and(dm.filled('ARMCD')), {
            ...about,
            message: 'ARMNRS says that the subject was never assigned to an arm, but ARMCD is filled.',
            part: 'planned',
        });
        report(reason(...NEVER_ASSIGNED, NOT_TREATED).and(dm.filled('ACTARMCD')), {
            ...about,
            message: 'ARMNRS says that the subject was not treated, but ACTARMCD is filled.',
            part: 'actual',
        });
        if (!dm.has('ARMCD'))
            return;
        report(reason(NOT_TREATED).and(dm.blank(...PLANNED_ARM, 'ACTARMCD')), {
            ...about,
            message: 'ARMNRS says that the subject was assigned to an arm, but ARMCD and ARM are blank.',
            // Arms may be withheld while a trial is blinded.
            severity: 'WARNING',
        });
    },
});
const unplannedArmUndescribed = recordRule({
    id: 'dm-unplanned-arm-undescribed',
    description: 'ACTARMUD describes the treatment of a subject who followed no planned arm.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    scope: WITH_REASON,
    variables: ['ACTARMUD', 'ARMNRS'],
    message: `ARMNRS is "${UNPLANNED_TREATMENT}", but ACTARMUD is blank.`,
    fix: 'Describe in ACTARMUD the treatment that the subject had.',
    faulty: (dm) => dm.where('ARMNRS', (0,authoring/* equals */.aI)(UNPLANNED_TREATMENT)).and(dm.blank('ACTARMUD', 'ACTARMCD')),
});
/** SDTMIG 3.2, DM assumption 4. */
const PLACEHOLDERS = [
    { arm: PLANNED_ARM, code: 'SCRNFAIL', name: 'Screen Failure' },
    { arm: PLANNED_ARM, code: 'NOTASSGN', name: 'Not Assigned' },
    { arm: kinds_ACTUAL_ARM, code: 'SCRNFAIL', name: 'Screen Failure' },
    { arm: kinds_ACTUAL_ARM, code: 'NOTASSGN', name: 'Not Assigned' },
    { arm: kinds_ACTUAL_ARM, code: 'NOTTRT', name: 'Not Treated' },
    { arm: kinds_ACTUAL_ARM, code: 'UNPLAN', name: 'Unplanned Treatment' },
];
const named = (dataset, variable, name) => dataset.text(variable).where((text) => text.toUpperCase() === name.toUpperCase());
const placeholderMismatch = (0,authoring/* defineRule */.Km)({
    id: 'arm-placeholder-mismatch',
    description: 'The codes for a subject without an arm, such as SCRNFAIL, go with the names that the guide gives them.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Use the pairs of the guide, such as SCRNFAIL with "Screen Failure", or leave both blank as FDA asks.',
    references: { p21: [forParts('SD0011', 'ARMCD SCRNFAIL'), forParts('SD0053', 'ARMCD NOTASSGN')] },
    level: 'dataset',
    scope: { ...CLINICAL, until: '3.2', domains: ['DM', 'TA'], variables: PLANNED_ARM },
    evaluate({ dataset, report }) {
        for (const { arm, code, name } of PLACEHOLDERS) {
            const [hasCode, hasName] = [dataset.where(arm[0], (0,authoring/* equals */.aI)(code)), named(dataset, arm[1], name)];
            const whole = dataset.filled(...arm);
            const about = { fix: `Pair ${code} with "${name}".`, part: `${arm[0]} ${code}` };
            report(whole.and(hasCode).except(hasName), {
                ...about,
                variables: [arm[1], arm[0]],
                message: `${arm[0]} is "${code}", but ${arm[1]} is not "${name}".`,
                expected: name,
            });
            const miscoded = whole.and(hasName).except(hasCode);
            const aboutCode = {
                ...about,
                variables: arm,
                message: `${arm[1]} is "${name}", but ${arm[0]} is not "${code}".`,
                expected: code,
            };
            const inOtherCase = named(dataset, arm[0], code);
            report(miscoded.except(inOtherCase), aboutCode);
            // The guide only recommends upper case.
            report(miscoded.and(inOtherCase), { ...aboutCode, severity: 'WARNING' });
        }
    },
});
const actualArmDiffers = recordRule({
    id: 'dm-actual-arm-differs',
    description: 'A treated subject followed the arm that was planned.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    references: { p21: ['SD2236', 'SD2237'] },
    scope: { ...whereDmHas('ACTARMCD'), domains: ['DM'] },
    variables: ['ACTARMCD', 'ARMCD', 'ACTARM', 'ARM'],
    message: 'The actual arm is not the planned one.',
    fix: "Check the arms against the randomization and EX. If the subject did get another treatment, say so in the reviewer's guide.",
    faulty(dm, { standard }) {
        const compared = treated(dm, standard).and(assigned(dm, standard)).and(dm.filled('ARMCD', 'ACTARMCD'));
        return dm.text('ACTARMCD').whereBeside(dm.text('ARMCD'), (actual, planned) => actual !== planned, compared);
    },
});
const assignedButUntreated = recordRule({
    id: 'dm-assigned-not-treated',
    description: 'A subject who was assigned to an arm was treated.',
    category: 'FDA_BUSINESS',
    // Nearly every large trial has some, and DM is right to show them.
    severity: 'NOTICE',
    references: { fda: ['FDAB025'] },
    scope: { ...whereDmHas('ACTARMCD'), domains: ['DM'] },
    variables: ['ACTARMCD', 'ARMCD'],
    message: 'The subject was assigned to an arm, but never treated.',
    fix: "Check that DS gives the reason, and mention such subjects in the reviewer's guide.",
    faulty: (dm, { standard }) => assignedNotTreated(dm, standard).and(assigned(dm, standard)),
});

;// CONCATENATED MODULE: ./rules/subjects/consent.ts







const GIVE_DATE = "Fill in the date of the first consent. If it was not collected, say so in the reviewer's guide.";
const consentDateMissing = (0,authoring/* defineRule */.Km)({
    id: 'dm-consent-date-missing',
    description: 'Every subject has a date of informed consent.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: GIVE_DATE,
    references: { p21: ['SD1210'], fda: ['FDAB038'] },
    level: 'dataset',
    scope: { ...whereDmHas('RFICDTC'), domains: ['DM'], variables: ['RFICDTC'] },
    evaluate(context) {
        const { dataset: dm, report } = context;
        const ds = optionalDomain(context, 'DS');
        // Where DS has the date, the finding is that the two disagree.
        const datedInDs = ds ? ofSubjectsWith(dm, ds, consentRecords(ds).and(dated(ds, 'DSSTDTC'))) : dm.none;
        report(dm.blank('RFICDTC').except(datedInDs), {
            variables: ['RFICDTC'],
            message: 'RFICDTC is blank.',
            fix: GIVE_DATE,
        });
    },
});
const FIRST_CONSENT = 'RFICDTC is the first consent, not a later one: derive it from DS again, or correct DSSTDTC.';
const consentDateDiffers = (0,authoring/* defineRule */.Km)({
    id: 'ds-consent-date-differs',
    description: "DM.RFICDTC is the date of the subject's first informed consent in DS.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: FIRST_CONSENT,
    references: {
        p21: [forParts('SD1210', 'blank in DM')],
        cdisc: ['CG0143', forParts('CG0068', 'several')],
        core: ['CORE-000370', forParts('CORE-000363', 'several')],
    },
    level: 'domain',
    scope: { ...whereDmHas('RFICDTC'), domains: ['DS'] },
    needs: { variables: ['USUBJID', 'DSSTDTC'], datasets: { DM: ['USUBJID', 'RFICDTC'] } },
    evaluate({ dataset: ds, study, domain, report }) {
        const all = consentRecords(ds).and(ds.filled('USUBJID'));
        const consents = all.except(ofSubjectsWith(ds, ds, all.and(misdated(ds, 'DSSTDTC'))));
        const [subjects, dates] = [ds.groupBy(['USUBJID']), ds.dates('DSSTDTC')];
        const earliest = subjects.pick(consents, nearerTo('first', dates));
        const firsts = consents.filter((row) => dates.at(row)?.text === dates.at(earliest.at(row))?.text);
        const given = subjectDate(ds, study, 'RFICDTC');
        const blankInDm = firsts.and(given.blank).and(ds.filled('DSSTDTC'));
        const blankInDs = firsts.and(ds.blank('DSSTDTC')).and(given.dates.where((date) => date !== null));
        const wrong = dates.whereBeside(given.dates, authoring/* differ */.Tx, firsts).or(blankInDm).or(blankInDs);
        const about = {
            variables: ['DSSTDTC', 'DSDECOD'],
            values: showing(ds.join(domain('DM'), ['USUBJID']), 'DM', 'RFICDTC'),
            message: "The date of the subject's first informed consent is not DM.RFICDTC.",
            fix: FIRST_CONSENT,
        };
        const several = wrong.and(subjects.duplicates(consents));
        report(blankInDm, { ...about, part: 'blank in DM' });
        report(several, { ...about, part: 'several' });
        report(wrong.except(several).except(blankInDm), about);
    },
});
const ADD_CONSENT = 'Add the protocol milestone INFORMED CONSENT OBTAINED to DS.';
const consentRecordMissing = (0,authoring/* defineRule */.Km)({
    id: 'ds-consent-missing',
    description: 'DS records the informed consent of each of its subjects.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_CONSENT,
    references: { p21: ['SD1240'] },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['DM'] },
    needs: { variables: ['USUBJID'], datasets: { DS: ['USUBJID', 'DSDECOD'] } },
    evaluate({ dataset: dm, domain, report, skip }) {
        const ds = domain('DS');
        const consents = consentRecords(ds);
        if (consents.isEmpty) {
            // The guide leaves it to the sponsor whether to document the milestone at all.
            report(ds, {
                variables: ['DSDECOD'],
                message: 'DS records no informed consent.',
                fix: `${ADD_CONSENT} The agencies' validators look for it.`,
                severity: 'NOTICE',
            });
            return;
        }
        const missing = ofSubjectsWith(dm, ds, ds.all).except(ofSubjectsWith(dm, ds, consents));
        const unowned = consents.and(ds.blank('USUBJID')).count;
        if (unowned > 0 && missing.count <= unowned) {
            skip('DS has records with a blank USUBJID');
            return;
        }
        report(missing, {
            variables: ['RFICDTC'],
            message: 'DS records the informed consent of other subjects, but not of this one.',
            fix: ADD_CONSENT,
        });
    },
});

;// CONCATENATED MODULE: ./rules/subjects/death-evidence.ts


const fatalEvents = (ae) => ae.where('AEOUT', (0,authoring/* equals */.aI)('FATAL'));
const foundDead = (ss) => ss.where('SSSTRESC', (0,authoring/* equals */.aI)('DEAD'));
const EVIDENCE = [
    {
        domain: 'DS',
        variable: 'DSDECOD',
        records: deathRecords,
        wording: 'DS has a record with DSDECOD "DEATH"',
        ids: { p21: 'SD1256', cdisc: 'CG0136', core: 'CORE-000252' },
    },
    {
        domain: 'AE',
        variable: 'AEOUT',
        records: fatalEvents,
        wording: 'AE has an event with AEOUT "FATAL"',
        ids: { p21: 'SD1254', cdisc: 'CG0134', core: 'CORE-000254' },
    },
    {
        domain: 'AE',
        variable: 'AESDTH',
        records: (ae) => ae.where('AESDTH', (0,authoring/* equals */.aI)('Y')),
        wording: 'AE has an event with AESDTH "Y"',
        ids: { p21: 'SD1255', cdisc: 'CG0135', core: 'CORE-000253' },
    },
    {
        domain: 'DD',
        variable: 'DDTESTCD',
        records: (dd) => dd.all,
        wording: "DD has details of the subject's death",
        ids: { p21: 'SD1253', cdisc: 'CG0133', core: 'CORE-000108' },
    },
    {
        domain: 'SS',
        variable: 'SSSTRESC',
        records: foundDead,
        wording: 'SS has a record with SSSTRESC "DEAD"',
        ids: { p21: 'SD1252', cdisc: 'CG0132' },
    },
];

;// CONCATENATED MODULE: ./rules/subjects/deaths.ts








const DEATHS = whereDmHas('DTHDTC');
const evidenceIds = (authority) => EVIDENCE.flatMap(({ ids, variable }) => (ids[authority] ? forParts(ids[authority], variable) : []));
const SET_FLAG = 'Set DTHFL to "Y", even if the date of death is unknown. If the subject is alive, correct the other record.';
const deathFlagMissing = (0,authoring/* defineRule */.Km)({
    id: 'dm-death-flag-missing',
    description: 'DTHFL is "Y" for every subject whose death is recorded in DTHDTC, DS, AE, DD or SS.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: SET_FLAG,
    references: {
        p21: [forParts('SD2004', 'DTHDTC'), ...evidenceIds('p21')],
        fda: ['FDAB006'],
        cdisc: [forParts('CG0435', 'DTHDTC'), ...evidenceIds('cdisc')],
        core: [forParts('CORE-000007', 'DTHDTC'), ...evidenceIds('core')],
    },
    level: 'dataset',
    scope: { ...DEATHS, domains: ['DM'], variables: ['DTHFL'] },
    evaluate(context) {
        const { dataset: dm, report } = context;
        // A misspelt "Y" is reported against the codelist.
        const unflagged = dm.where('DTHFL', (0,authoring/* matches */.cK)(/^y(es)?$/i)).not();
        const about = { variables: ['DTHFL', 'DTHDTC'], fix: SET_FLAG, expected: 'Y' };
        report(unflagged.and(dm.filled('DTHDTC')), {
            ...about,
            message: 'DTHFL is not "Y", but DTHDTC is filled.',
            part: 'DTHDTC',
        });
        for (const { domain, variable, records, wording } of EVIDENCE) {
            const other = optionalDomain(context, domain);
            if (!other)
                continue;
            report(unflagged.and(ofSubjectsWith(dm, other, records(other))), {
                ...about,
                message: `DTHFL is not "Y", but ${wording}.`,
                part: variable,
            });
        }
    },
});
const deaths_GIVE_DATE = "Give as much of the date as is known. If nothing is, say so in the reviewer's guide.";
const deathDateMissing = (0,authoring/* defineRule */.Km)({
    id: 'dm-death-date-missing',
    description: 'A subject who died has a date of death.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: deaths_GIVE_DATE,
    references: { p21: ['SD2005'], fda: ['FDAB006'] },
    level: 'dataset',
    scope: { ...DEATHS, domains: ['DM'], variables: ['DTHFL', 'DTHDTC'] },
    evaluate(context) {
        const { dataset: dm, report } = context;
        const ds = optionalDomain(context, 'DS');
        // Where DS has the date, the finding is that the two disagree.
        const datedInDs = ds ? ofSubjectsWith(dm, ds, deathRecords(ds).and(dated(ds, 'DSSTDTC'))) : dm.none;
        report(dm.where('DTHFL', (0,authoring/* equals */.aI)('Y')).and(dm.blank('DTHDTC')).except(datedInDs), {
            variables: ['DTHDTC', 'DTHFL'],
            message: 'DTHFL is "Y", but DTHDTC is blank.',
            fix: deaths_GIVE_DATE,
        });
    },
});
const ONE_DATE = 'Check the date of death against the source, and give the same one in DS and DM.';
const dispositionDeathDiffers = (0,authoring/* defineRule */.Km)({
    id: 'ds-death-date-differs',
    description: 'A death in DS has the date that DM.DTHDTC gives.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: ONE_DATE,
    references: {
        p21: ['SD1317', forParts('SD2005', 'blank in DM')],
        fda: ['FDAB006'],
        cdisc: ['CG0069'],
        core: ['CORE-000034'],
    },
    level: 'dataset',
    scope: { ...DEATHS, domains: ['DS'] },
    needs: { variables: ['USUBJID', 'DSDECOD', 'DSSTDTC'], datasets: { DM: ['USUBJID', 'DTHDTC'] } },
    evaluate({ dataset: ds, study, domain, report }) {
        const deaths = deathRecords(ds);
        if (deaths.isEmpty)
            return;
        const died = subjectDate(ds, study, 'DTHDTC');
        const values = showing(ds.join(domain('DM'), ['USUBJID']), 'DM', 'DTHDTC');
        const about = { variables: ['DSSTDTC', 'DSDECOD'], values, fix: ONE_DATE };
        const [datedHere, datedThere] = [deaths.and(dated(ds, 'DSSTDTC')), died.dates.where((date) => date !== null)];
        const differing = ds.dates('DSSTDTC').whereBeside(died.dates, authoring/* differ */.Tx, deaths);
        // Death may also be the reason why a treatment ended, on the day of its last dose.
        const earlier = ds.dates('DSSTDTC').whereBeside(died.dates, authoring/* isBefore */.Y8, differing);
        const ofTreatment = dispositionEvents(ds).except(endsOfParticipation(ds));
        const explicable = earlier.and(ofTreatment.or(ofSubjectsWith(ds, ds, datedHere.except(differing))));
        const mismatch = { ...about, message: 'DSDECOD is "DEATH", but DSSTDTC is not DM.DTHDTC.' };
        report(differing.except(explicable), mismatch);
        report(explicable, { ...mismatch, severity: 'WARNING' });
        report(datedHere.and(died.blank), {
            ...about,
            message: 'DS dates the death, but DM.DTHDTC is blank.',
            part: 'blank in DM',
            // DS may give the day on which a death of unknown date was learnt of.
            severity: 'WARNING',
        });
        report(deaths.and(ds.blank('DSSTDTC')).and(datedThere), {
            ...about,
            message: 'DM.DTHDTC dates the death, but DSSTDTC is blank.',
            severity: 'WARNING',
        });
    },
});
const END_AT_DEATH = 'A fatal event ends with the death: check AEENDTC and DM.DTHDTC against the source.';
const fatalEventEndDiffers = (0,authoring/* defineRule */.Km)({
    id: 'ae-fatal-end-differs',
    description: 'A fatal adverse event ends on the date of death.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: END_AT_DEATH,
    references: { p21: ['SD1347'], fda: ['FDAB006'] },
    level: 'dataset',
    scope: { ...DEATHS, domains: ['AE'], variables: ['AEOUT'] },
    needs: { variables: ['USUBJID', 'AEENDTC'], datasets: { DM: ['USUBJID', 'DTHDTC'] } },
    evaluate({ dataset: ae, study, report }) {
        const fatal = fatalEvents(ae);
        if (fatal.isEmpty)
            return;
        const died = subjectDate(ae, study, 'DTHDTC').dates;
        const undated = fatal.and(ae.blank('AEENDTC')).and(died.where((date) => date !== null));
        report(ae.dates('AEENDTC').whereBeside(died, authoring/* differ */.Tx, fatal).or(undated), {
            variables: ['AEENDTC', 'AEOUT'],
            message: 'AEOUT is "FATAL", but AEENDTC is not the date of death, DM.DTHDTC.',
            fix: END_AT_DEATH,
            expected: (row) => died.at(row)?.text ?? null,
        });
    },
});
const deadBeforeDeath = (0,authoring/* defineRule */.Km)({
    id: 'ss-dead-before-death',
    description: 'A subject is not found dead before the date of death.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'SSDTC is the day on which the status was learnt. Check it and the date of death against the source.',
    references: {
        p21: [forParts('SD1261', 'DM'), forParts('SD1262', 'DS')],
        cdisc: [forParts('CG0171', 'DM'), forParts('CG0172', 'DS')],
    },
    level: 'dataset',
    scope: { ...DEATHS, domains: ['SS'] },
    needs: { variables: ['USUBJID', 'SSSTRESC', 'SSDTC'], datasets: { DM: ['USUBJID', 'DTHDTC'] } },
    evaluate(context) {
        const { dataset: ss, study, report } = context;
        const dead = foundDead(ss);
        const order = { date: 'SSDTC', notBefore: 'DM.DTHDTC' };
        report(dead.and(outOfOrder(ss, study, order)), {
            ...describeOrder(ss, study, order),
            message: 'SSSTRESC is "DEAD", but SSDTC is before DM.DTHDTC.',
            part: 'DM',
        });
        const ds = optionalDomain(context, 'DS');
        if (!ds)
            return;
        const death = subjectRecord(ss, 'first', ds, 'DSSTDTC', deathRecords(ds));
        report(ss.dates('SSDTC').whereBeside(death.dates('DSSTDTC'), authoring/* isBefore */.Y8, dead), {
            variables: ['SSDTC'],
            values: showing(death, 'DS', 'DSSTDTC'),
            message: 'SSSTRESC is "DEAD", but SSDTC is before the death in DS.',
            fix: 'Check SSDTC and DS.DSSTDTC against the source, and correct the one that is wrong.',
            part: 'DS',
        });
    },
});
const ADD_DEATH = `Add a record with DSDECOD "DEATH" to DS. If the subject had left the study before, say so in the reviewer's guide.`;
const dispositionDeathMissing = (0,authoring/* defineRule */.Km)({
    id: 'ds-death-missing',
    description: 'The death of a subject in the study is recorded in DS.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: ADD_DEATH,
    references: { p21: [forParts('SD1316', 'SS')], fda: ['FDAB006'], cdisc: [forParts('CG0067', 'SS')] },
    level: 'dataset',
    scope: { ...DEATHS, domains: ['DM'] },
    needs: { variables: ['USUBJID', 'DTHFL'], datasets: { DS: ['USUBJID', 'DSDECOD'] } },
    evaluate(context) {
        const { dataset: dm, domain, report } = context;
        const [ds, ss] = [domain('DS'), optionalDomain(context, 'SS')];
        const bySurvival = ss ? ofSubjectsWith(dm, ss, foundDead(ss)) : dm.none;
        const dead = dm.where('DTHFL', (0,authoring/* equals */.aI)('Y')).or(bySurvival).and(dm.filled('USUBJID'));
        if (dead.isEmpty)
            return;
        const perhapsDeath = deathRecords(ds)
            .or(ds.blank('DSDECOD'))
            .or(ds.where('DSDECOD', (0,authoring/* matches */.cK)(/^(DEATH|DIED)/i)));
        // A subject whom DS lacks altogether is reported for that.
        const missing = dead
            .except(ofSubjectsWith(dm, ds, perhapsDeath))
            .except(notFoundIn(context, ds, ['USUBJID'], dead));
        const about = { variables: ['DTHFL', 'DTHDTC'], message: 'The subject died, but DS has no death.', fix: ADD_DEATH };
        report(missing.and(bySurvival), { ...about, part: 'SS' });
        const left = subjectRecord(dm, 'last', ds, 'DSSTDTC', endsOfParticipation(ds)).dates('DSSTDTC');
        report(missing.except(bySurvival).except(dm.dates('DTHDTC').whereBeside(left, authoring/* isAfter */.dS, missing)), about);
    },
});

;// CONCATENATED MODULE: ./rules/subjects/disposition.ts




const IN_DS = { ...CLINICAL, domains: ['DS'] };
const MILESTONE = (0,authoring/* equals */.aI)('PROTOCOL MILESTONE');
const categoryBlank = recordRule({
    id: 'ds-category-blank',
    description: 'Every record of DS has a DSCAT.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    references: { p21: ['SD1035'], fda: ['FDAB014'] },
    scope: { ...IN_DS, variables: ['DSCAT'] },
    needs: { variables: [] },
    variables: ['DSCAT', 'DSDECOD'],
    message: 'DSCAT is blank.',
    fix: 'Set DSCAT to DISPOSITION EVENT, PROTOCOL MILESTONE or OTHER EVENT.',
    faulty: (ds) => ds.blank('DSCAT'),
});
const eventWithoutEpoch = recordRule({
    id: 'ds-event-without-epoch',
    description: 'A disposition event names the epoch that it ends.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1313'], cdisc: ['CG0063'] },
    scope: { ...IN_DS, anyVariable: ['EPOCH'] },
    variables: ['EPOCH', 'DSCAT'],
    message: 'DSCAT is "DISPOSITION EVENT", but EPOCH is blank.',
    fix: 'Set EPOCH to the epoch that the subject completed or left.',
    faulty: (ds) => dispositionEvents(ds).and(ds.blank('EPOCH')),
});
const milestoneWithEpoch = recordRule({
    id: 'ds-milestone-with-epoch',
    description: 'Up to SDTMIG 3.2, a protocol milestone has no EPOCH.',
    category: 'CONSISTENCY',
    // FDA asks for EPOCH on every observation, and SDTMIG 3.3 dropped the restriction.
    severity: 'NOTICE',
    references: { p21: ['SD1105'], cdisc: ['CG0073'] },
    scope: { ...IN_DS, until: '3.2', anyVariable: ['EPOCH'] },
    variables: ['EPOCH', 'DSCAT'],
    message: 'DSCAT is "PROTOCOL MILESTONE", but EPOCH is filled.',
    fix: "Clear EPOCH, or say in the reviewer's guide that it is filled as FDA asks.",
    faulty: (ds) => ds.where('DSCAT', MILESTONE).and(ds.filled('EPOCH')),
});
const completedDecodedOtherwise = recordRule({
    id: 'ds-completed-decoded-otherwise',
    description: 'Where DSTERM is "COMPLETED", so is DSDECOD.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1314'], cdisc: ['CG0065'], core: ['CORE-000033'] },
    scope: IN_DS,
    variables: ['DSDECOD', 'DSTERM'],
    message: 'DSTERM is "COMPLETED", but DSDECOD is not.',
    fix: 'Set DSDECOD to "COMPLETED". If the subject did not complete, give the reason in DSTERM.',
    expected: 'COMPLETED',
    faulty: (ds) => ds.where('DSTERM', (0,authoring/* equals */.aI)('COMPLETED')).and(ds.text('DSDECOD').where((term) => !/^(COMPLETED)?$/i.test(term))),
});
const milestoneTermDiffers = recordRule({
    id: 'ds-milestone-term-differs',
    description: 'Up to SDTMIG 3.2, a protocol milestone has the same DSTERM and DSDECOD.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1315'], cdisc: ['CG0066'] },
    scope: { ...IN_DS, until: '3.2' },
    variables: ['DSTERM', 'DSDECOD', 'DSCAT'],
    message: 'DSCAT is "PROTOCOL MILESTONE", but DSTERM is not DSDECOD.',
    fix: "Use the milestone's controlled term in both. What tells two of them apart can go in DSSCAT.",
    faulty(ds) {
        const milestones = ds.where('DSCAT', MILESTONE).and(ds.filled('DSTERM', 'DSDECOD'));
        return ds.text('DSTERM').whereBeside(ds.text('DSDECOD'), (term, decoded) => term !== decoded, milestones);
    },
});
const SUBCATEGORIES = ['STUDY PARTICIPATION', 'PRODUCT EXPOSURE'];
const ONE_EVENT = 'Keep the primary reason only. Tell the end of a treatment from the end of participation by DSSCAT, as in STUDY TREATMENT and STUDY PARTICIPATION.';
const withoutDsscat = (id) => ({ id, parts: ['no DSSCAT'] });
const withDsscat = (id) => ({ id, parts: ['DSSCAT', ...SUBCATEGORIES] });
const eventRepeated = (0,authoring/* defineRule */.Km)({
    id: 'ds-event-repeated',
    description: 'A subject has one disposition event for each epoch and DSSCAT.',
    category: 'CONSISTENCY',
    // A subject who is screened twice has two.
    severity: 'WARNING',
    fix: ONE_EVENT,
    references: {
        p21: [withDsscat('SD1367'), 'SD1290'],
        cdisc: [
            'CG0398',
            withoutDsscat('CG0535'),
            withDsscat('CG0536'),
            withoutDsscat('CG0537'),
            { id: 'CG0538', parts: ['STUDY PARTICIPATION'] },
        ],
        core: [
            withoutDsscat('CORE-000212'),
            withDsscat('CORE-000213'),
            { id: 'CORE-000214', parts: ['STUDY PARTICIPATION'] },
            withoutDsscat('CORE-000374'),
            { id: 'CORE-000764', parts: ['PRODUCT EXPOSURE'] },
        ],
    },
    level: 'domain',
    scope: { ...IN_DS, anyVariable: ['EPOCH'] },
    needs: { variables: ['USUBJID', 'DSCAT'] },
    evaluate({ dataset: ds, report }) {
        const events = dispositionEvents(ds).and(ds.filled('USUBJID', 'EPOCH'));
        let repeated = ds.groupBy(['USUBJID', 'EPOCH', 'DSSCAT']).duplicates(events);
        const about = {
            variables: ['EPOCH', 'DSSCAT', 'DSDECOD'],
            message: `The subject has more than one disposition event for the same EPOCH${ds.has('DSSCAT') ? ' and DSSCAT' : ''}.`,
            fix: ONE_EVENT,
        };
        for (const part of SUBCATEGORIES) {
            const rows = repeated.and(ds.where('DSSCAT', (0,authoring/* equals */.aI)(part)));
            report(rows, { ...about, part });
            repeated = repeated.except(rows);
        }
        report(repeated, { ...about, part: ds.has('DSSCAT') ? 'DSSCAT' : 'no DSSCAT' });
    },
});

;// CONCATENATED MODULE: ./rules/subjects/eligibility.ts



/** IE holds only the criteria that a subject did not meet, so the category decides the result. */
const UNMET = { INCLUSION: 'N', EXCLUSION: 'Y' };
/** "No" for "N" is the right answer misspelt, which is reported against the codelist. */
function answer(text) {
    return /^(y|yes|n|no)$/i.test(text) ? text.charAt(0).toUpperCase() : text;
}
function otherThan(ie, name, expected) {
    return ie.text(name).where((text) => text !== '' && answer(text) !== expected);
}
const ONLY_UNMET = 'IE holds only the criteria that were not met: remove the record, or correct IECAT or the result.';
const resultWrong = (0,authoring/* defineRule */.Km)({
    id: 'ie-result-wrong',
    description: 'IEORRES and IESTRESC are both "N" for an inclusion criterion, and both "Y" for an exclusion criterion.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: ONLY_UNMET,
    references: {
        p21: [
            forParts('SD1046', 'INCLUSION IESTRESC'),
            forParts('SD1045', 'EXCLUSION IESTRESC'),
            forParts('SD0085', 'unequal'),
        ],
        cdisc: [
            forParts('CG0176', 'INCLUSION IEORRES'),
            forParts('CG0175', 'EXCLUSION IEORRES'),
            forParts('CG0177', 'unequal'),
        ],
        core: [
            forParts('CORE-000001', 'INCLUSION IEORRES'),
            forParts('CORE-000011', 'EXCLUSION IEORRES'),
            forParts('CORE-000025', 'unequal'),
        ],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['IE'] },
    needs: { variables: ['IEORRES'] },
    evaluate({ dataset: ie, report }) {
        // A record with both results wrong is one finding, filed under IEORRES.
        const underOriginal = ['IEORRES', 'IESTRESC', 'IECAT'];
        const underStandard = ['IESTRESC', 'IEORRES', 'IECAT'];
        let originals = ie.none;
        for (const [category, expected] of Object.entries(UNMET)) {
            const criteria = ie.where('IECAT', (0,authoring/* equals */.aI)(category));
            const original = criteria.and(otherThan(ie, 'IEORRES', expected));
            const standard = criteria.and(otherThan(ie, 'IESTRESC', expected));
            const about = {
                message: `IECAT is "${category}", but the result is not "${expected}".`,
                fix: ONLY_UNMET,
                expected,
            };
            report(original, { ...about, variables: underOriginal, part: `${category} IEORRES` });
            report(standard.and(original), { ...about, variables: underOriginal, part: `${category} IESTRESC` });
            report(standard.except(original), { ...about, variables: underStandard, part: `${category} IESTRESC` });
            originals = originals.or(original);
        }
        const unequal = ie
            .text('IESTRESC')
            .whereBeside(ie.text('IEORRES'), (a, b) => answer(a) !== answer(b), ie.filled('IEORRES', 'IESTRESC'));
        const about = { message: 'IESTRESC is not IEORRES.', fix: 'Give the same result in both.', part: 'unequal' };
        report(unequal.and(originals), { ...about, variables: underOriginal });
        report(unequal.except(originals), { ...about, variables: underStandard });
    },
});

;// CONCATENATED MODULE: ./rules/subjects/exposure-dates.ts




const FIRST_EXPOSURE = {
    name: 'RFXSTDTC',
    extreme: 'first',
    sources: ['EXSTDTC'],
    meaning: 'the earliest EXSTDTC',
};
const LAST_EXPOSURE = {
    name: 'RFXENDTC',
    extreme: 'last',
    sources: ['EXENDTC', 'EXSTDTC'],
    meaning: 'the latest EXENDTC, or the latest EXSTDTC where that is later',
};
/** The subjects of DM for whom EX has a date to derive the limit from. */
function withDatedDoses(dm, ex, { sources }) {
    const rows = sources.reduce((found, source) => found.or(dated(ex, source)), ex.none);
    return ofSubjectsWith(dm, ex, rows.and(dosesGiven(ex)));
}
/**
 * Reports the subjects whose limit is not that of their records in EX. A missed dose may count or not, as the sponsor
 * chooses. A finding's part is "blank", "unreached", or the variable of EX that lies beyond the limit.
 */
function reportExposureLimit(context, limit, mayBeBlank) {
    const { dataset: dm, study, report, skip } = context;
    const { name, extreme, sources, meaning } = limit;
    const ex = context.domain('EX');
    const limits = subjectDate(ex, study, name);
    const [isBeyond, isShort] = extreme === 'first' ? [authoring/* isBefore */.Y8, authoring/* isAfter */.dS] : [authoring/* isAfter */.dS, authoring/* isBefore */.Y8];
    const about = {
        variables: [name],
        fix: `Set ${name} to ${meaning}, or correct EX.`,
        expected: derived(dm, ex, limit),
    };
    const dosed = withDatedDoses(dm, ex, limit);
    if (!mayBeBlank) {
        report(dosed.and(dm.blank(name)), { ...about, message: `${name} is blank, but EX has doses.`, part: 'blank' });
    }
    const given = dosesGiven(ex);
    let reaching = limits.known.not();
    for (const source of sources) {
        const dates = ex.dates(source);
        const atLimit = dates.whereBeside(limits.dates, (date, end) => date !== null && end !== null && !isShort(date, end));
        reaching = reaching.or(atLimit).or(misdated(ex, source));
        report(ofSubjectsWith(dm, ex, dates.whereBeside(limits.dates, isBeyond, atLimit.and(given))), {
            ...about,
            message: `EX has a dose ${extreme === 'first' ? 'before' : 'after'} ${name}.`,
            part: source,
        });
    }
    const unreached = dosed.and(dated(dm, name)).except(ofSubjectsWith(dm, ex, reaching));
    if (unreached.isEmpty)
        return;
    if (!ex.blank('USUBJID').isEmpty) {
        skip('EX has records with a blank USUBJID');
        return;
    }
    report(unreached, {
        ...about,
        message: `${name} is ${extreme === 'first' ? 'before the first' : 'after the last'} dose in EX.`,
        part: 'unreached',
    });
}
function derived(dm, ex, { extreme, sources }) {
    let candidates;
    return (row) => {
        candidates ??= sources.map((source) => subjectRecord(dm, extreme, ex, source, dosesGiven(ex)).dates(source));
        const dates = candidates.flatMap((column) => column.at(row) ?? []);
        return dates.find((date) => !dates.some((other) => (0,authoring/* isAfter */.dS)(other, date)))?.text ?? null;
    };
}

;// CONCATENATED MODULE: ./rules/subjects/exposure.ts










const firstExposureDiffers = (0,authoring/* defineRule */.Km)({
    id: 'dm-first-exposure-differs',
    description: "RFXSTDTC is the subject's earliest EXSTDTC.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Derive RFXSTDTC from EX again.',
    references: {
        p21: [forParts('SD1205', 'EXSTDTC'), forParts('SD1343', 'blank'), forParts('SD1342', 'blank')],
        fda: [forParts('FDAB008', 'EXSTDTC'), forParts('FDAB038', 'blank')],
        cdisc: ['CG0148'],
        core: ['CORE-000239', 'CORE-000455'],
    },
    level: 'dataset',
    scope: { domains: ['DM'], variables: ['RFXSTDTC'] },
    needs: { variables: ['USUBJID'], datasets: { EX: ['USUBJID', 'EXSTDTC'] } },
    evaluate: (context) => reportExposureLimit(context, FIRST_EXPOSURE, false),
});
const lastExposureDiffers = (0,authoring/* defineRule */.Km)({
    id: 'dm-last-exposure-differs',
    description: "RFXENDTC is the subject's latest EXENDTC or, where the last dose has no end, its EXSTDTC.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Derive RFXENDTC from EX again.',
    references: {
        p21: [forParts('SD1207', 'EXENDTC'), forParts('SD1206', 'EXSTDTC'), forParts('SD1209', 'blank')],
        fda: [forParts('FDAB008', 'EXSTDTC', 'EXENDTC'), forParts('FDAB038', 'blank')],
        cdisc: ['CG0147'],
        core: ['CORE-000238', 'CORE-000454'],
    },
    level: 'dataset',
    scope: { domains: ['DM'], variables: ['RFXENDTC'] },
    needs: { variables: ['USUBJID'], datasets: { EX: ['USUBJID', 'EXSTDTC', 'EXENDTC'] } },
    evaluate: (context) => reportExposureLimit(context, LAST_EXPOSURE, isOngoing(context.study)),
});
const DERIVE_BOTH = 'Derive both from EX. Where the last dose has no end date, RFXENDTC is its start date.';
const exposureDateBlank = (0,authoring/* defineRule */.Km)({
    id: 'dm-exposure-date-blank',
    description: 'A treated subject has RFXSTDTC and RFXENDTC, even where EX has no dates to compare them with.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: DERIVE_BOTH,
    references: {
        p21: [forParts('SD1209', 'end'), forParts('SD1342', 'start'), forParts('SD1343', 'treated')],
        fda: ['FDAB038', forParts('FDAB043', 'start')],
    },
    level: 'dataset',
    scope: { domains: ['DM'], variables: ['RFXSTDTC', 'RFXENDTC'] },
    evaluate(context) {
        const { dataset: dm, study, standard, report } = context;
        const ex = optionalDomain(context, 'EX');
        const noStart = dm.blank('RFXSTDTC').except(ex ? withDatedDoses(dm, ex, FIRST_EXPOSURE) : dm.none);
        const noEnd = dm.blank('RFXENDTC').except(ex ? withDatedDoses(dm, ex, LAST_EXPOSURE) : dm.none);
        report(noStart.and(dm.filled('RFXENDTC')), {
            variables: ['RFXSTDTC', 'RFXENDTC'],
            message: 'RFXSTDTC is blank, but RFXENDTC is filled.',
            fix: DERIVE_BOTH,
            part: 'start',
        });
        report(isOngoing(study) ? dm.none : noEnd.and(dm.filled('RFXSTDTC')), {
            variables: ['RFXENDTC', 'RFXSTDTC'],
            message: 'RFXENDTC is blank, but RFXSTDTC is filled.',
            fix: DERIVE_BOTH,
            part: 'end',
        });
        if (standard.name !== 'sdtmig' || isObservational(study))
            return;
        // A treated subject whom EX lacks altogether is reported for that.
        const exposed = ex ? ofSubjectsWith(dm, ex, ex.all) : dm.all;
        report(noStart.and(treated(dm, standard)).and(exposed), {
            variables: ['RFXSTDTC', 'ACTARMCD'],
            message: 'RFXSTDTC is blank, although the subject was treated.',
            fix: 'Derive RFXSTDTC from the first dose. If the subject was never treated, clear the actual arm.',
            part: 'treated',
        });
    },
});
const ADD_EXPOSURE = "Add the subject's doses to EX. If there were none, clear the actual arm; if the arm gives no treatment, say so in the reviewer's guide.";
const treatedWithoutExposure = (0,authoring/* defineRule */.Km)({
    id: 'ex-treated-subject-missing',
    description: 'In an interventional study, every treated subject has a record in EX.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: ADD_EXPOSURE,
    references: { p21: ['SD0070'], fda: ['FDAB023'] },
    level: 'dataset',
    scope: {
        ...CLINICAL,
        domains: ['DM'],
        applies: ({ study }) => !isObservational(study),
    },
    needs: { variables: ['USUBJID', 'ACTARMCD'], datasets: { EX: ['USUBJID'] } },
    evaluate(context) {
        const { dataset: dm, standard, report } = context;
        const subjects = treated(dm, standard).and(dm.filled('USUBJID'));
        report(notFoundIn(context, context.domain('EX'), ['USUBJID'], subjects), {
            variables: ['ACTARMCD', 'ARMCD'],
            message: 'The subject has an arm and counts as treated, but has no record in EX.',
            fix: ADD_EXPOSURE,
        });
    },
});
const CORRECT_ARMS = "Correct the subject's arms in DM, or remove the record. A dose before randomization needs its EPOCH.";
const untreatedWithExposure = (0,authoring/* defineRule */.Km)({
    id: 'ex-untreated-subject',
    description: 'A subject whom DM calls unassigned or untreated has no dose in EX, but for a run-in.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: CORRECT_ARMS,
    references: { p21: [forParts('SD0079', 'unassigned'), forParts('SD1340', 'untreated')] },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['EX'] },
    needs: { variables: ['USUBJID'], datasets: { DM: ['USUBJID', 'ARMCD'] } },
    evaluate({ dataset: ex, standard, domain, report }) {
        const dm = domain('DM');
        const kinds = [
            { subjects: unassigned(dm, standard), part: 'unassigned', what: 'was never assigned to an arm' },
            { subjects: assignedNotTreated(dm, standard), part: 'untreated', what: 'was not treated' },
        ];
        for (const { subjects, part, what } of kinds) {
            const records = ofSubjectsWith(ex, dm, subjects);
            if (records.isEmpty)
                continue;
            const beforeAssignment = ex.where('EPOCH', (0,authoring/* matches */.cK)(BEFORE_TREATMENT));
            report(records.and(dosesGiven(ex)).except(beforeAssignment), {
                variables: ['EXTRT', 'EXSTDTC', 'EPOCH'],
                message: `The subject has a dose, but DM says that the subject ${what}.`,
                fix: CORRECT_ARMS,
                part,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/subjects/nonclinical.ts


const nonclinical_inDomains = (ids) => Object.entries(ids).map(([domain, id]) => ({ id, domains: [domain] }));
const reproductiveStagesInClinicalStudy = (0,authoring/* defineRule */.Km)({
    id: 'nonclinical-dataset',
    description: 'A clinical study has none of the datasets for the reproductive stages of animals: SJ, TP and TT.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: 'Remove the dataset. The periods of a clinical trial are described in TE, TA and SE.',
    references: {
        cdisc: nonclinical_inDomains({ SJ: 'CG0646', TT: 'CG0647', TP: 'CG0648' }),
        core: nonclinical_inDomains({ SJ: 'CORE-000044', TT: 'CORE-000042', TP: 'CORE-000043' }),
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['SJ', 'TP', 'TT'] },
    evaluate({ dataset, spec, report }) {
        if (GENERAL_CLASSES.some((name) => name === spec.class)) {
            report(dataset, {
                severity: 'WARNING',
                message: `The custom domain ${dataset.domain} has a code that SDTM keeps for nonclinical studies.`,
                fix: 'Give the domain another code. Those that start with X, Y or Z are kept free for sponsors.',
            });
            return;
        }
        report(dataset, {
            message: `${dataset.domain} is for nonclinical studies, and must not be used in a human trial.`,
            fix: 'Remove the dataset. If the study is nonclinical, name its SENDIG version in define.xml or with "standard".',
        });
    },
});

;// CONCATENATED MODULE: ./rules/subjects/race.ts



const raceMissing = recordRule({
    id: 'dm-race-missing',
    description: 'Every subject but a screen failure has a RACE.',
    category: 'PRESENCE',
    severity: 'WARNING',
    references: { p21: ['SD1476'] },
    scope: { ...CLINICAL, domains: ['DM'] },
    variables: ['RACE'],
    message: 'RACE is blank.',
    fix: "Fill in RACE, with NOT REPORTED or UNKNOWN where that applies. If it was not collected, say so in the reviewer's guide.",
    faulty: (dm, { standard }) => dm.blank('RACE').except(screenFailures(dm, standard)),
});

;// CONCATENATED MODULE: ./rules/subjects/reference-dates.ts






const about = (variable, ...ids) => ids.map((id) => ({ id, variables: [variable] }));
const REFERENCE_DATES = ['RFSTDTC', 'RFENDTC'];
const referenceDateBlank = (0,authoring/* defineRule */.Km)({
    id: 'dm-reference-date-blank',
    description: 'A subject who was assigned to an arm has RFSTDTC and RFENDTC, unless never treated.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Derive the date. While subjects are still in the study, set the trial summary parameter ONGOSIND to Y.',
    references: {
        p21: [...about('RFSTDTC', 'SD0087', 'SD1213'), ...about('RFENDTC', 'SD0088', 'SD1376')],
        fda: ['FDAB038'],
        cdisc: [...about('RFSTDTC', 'CG0146', 'CG0532'), ...about('RFENDTC', 'CG0142', 'CG0529')],
        core: about('RFENDTC', 'CORE-000191'),
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['DM'] },
    evaluate({ dataset: dm, study, standard, report, skip }) {
        for (const name of REFERENCE_DATES.filter((date) => !dm.has(date)))
            skip(`DM has no variable ${name}`);
        const owed = assigned(dm, standard).except(assignedNotTreated(dm, standard)).or(treated(dm, standard));
        if (dm.has('RFSTDTC')) {
            report(owed.and(dm.blank('RFSTDTC')), {
                variables: ['RFSTDTC', 'ARMCD', 'ACTARMCD'],
                message: 'RFSTDTC is blank, although the subject has an arm.',
                fix: 'Derive RFSTDTC, usually from the first exposure: every study day counts from it. If the subject was never treated, clear the actual arm.',
            });
        }
        if (dm.has('RFENDTC') && !isOngoing(study)) {
            report(owed.and(dm.blank('RFENDTC')), {
                variables: ['RFENDTC', 'ARMCD', 'ACTARMCD'],
                message: 'RFENDTC is blank, although the subject has an arm.',
                fix: 'Derive RFENDTC. While subjects are still in the study, set the trial summary parameter ONGOSIND to Y.',
            });
        }
    },
});
/** The sponsor chooses the reference start. Where it is randomization, a subject who was never treated has one too. */
function startsAtFirstDose(dm, standard) {
    const compared = treated(dm, standard).and(dated(dm, 'RFSTDTC')).and(dated(dm, 'RFXSTDTC'));
    return dm.dates('RFSTDTC').whereBeside(dm.dates('RFXSTDTC'), authoring/* differ */.Tx, compared).isEmpty;
}
/** A reason of the sponsor's own for a blank planned arm also means that the subject was given none. */
function withoutPlannedArm(dm, standard) {
    const explained = dm.filled('ARMNRS').and(dm.blank('ARMCD', 'ARM'));
    return unassigned(dm, standard).or(explained.except(dm.where('ARMNRS', (0,authoring/* equals */.aI)(UNPLANNED_TREATMENT))).except(assignedNotTreated(dm, standard)));
}
const referenceDateUnexpected = (0,authoring/* defineRule */.Km)({
    id: 'dm-reference-date-unexpected',
    description: 'Screen failures and unassigned subjects have no reference dates, nor has an untreated one a first dose.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: "Clear the date, or correct the subject's arms. The last contact with any subject goes in RFPENDTC.",
    references: {
        p21: [...about('RFSTDTC', 'SD1373', 'SD1258'), ...about('RFENDTC', 'SD1366', 'SD1375')],
        cdisc: [...about('RFSTDTC', 'CG0145', 'CG0534'), ...about('RFENDTC', 'CG0141', 'CG0530')],
        core: [...about('RFSTDTC', 'CORE-000758'), ...about('RFENDTC', 'CORE-000192')],
    },
    level: 'dataset',
    scope: {
        ...CLINICAL,
        domains: ['DM'],
        anyVariable: REFERENCE_DATES,
        applies: ({ study }) => !isObservational(study),
    },
    evaluate({ dataset: dm, standard, report }) {
        const arms = ['ARMNRS', 'ARMCD', 'ACTARMCD'];
        for (const name of REFERENCE_DATES) {
            report(withoutPlannedArm(dm, standard).and(dm.filled(name)), {
                variables: [name, ...arms],
                message: `${name} is filled, although the subject was never assigned to an arm.`,
                fix: `Clear ${name}, or correct the arms. The last contact with any subject goes in RFPENDTC.`,
            });
        }
        const untreated = assignedNotTreated(dm, standard);
        const started = untreated.and(dm.filled('RFSTDTC'));
        report(started.isEmpty || startsAtFirstDose(dm, standard) ? started : dm.none, {
            variables: ['RFSTDTC', ...arms],
            message: 'RFSTDTC is filled for a subject who was never treated, although for the others it is the first dose.',
            fix: "Clear RFSTDTC, or correct the actual arm. If RFSTDTC stands for another milestone, say so in the reviewer's guide.",
        });
        // The guide asks for RFENDTC in every randomized subject, while CDISC's conformance rules forbid it in these.
        const withoutActualArm = untreated.or(dm.filled('ARMNRS')).except(withoutPlannedArm(dm, standard));
        report(withoutActualArm.and(dm.filled('RFENDTC')), {
            variables: ['RFENDTC', ...arms],
            message: "RFENDTC is filled for a subject without an actual arm, which the agencies' validators report.",
            fix: "Clear RFENDTC, or say in the reviewer's guide that every randomized subject has one.",
            severity: 'NOTICE',
        });
    },
});

;// CONCATENATED MODULE: ./rules/subjects/index.ts












// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./src/standard/suggest.ts



const MOST_SUGGESTIONS = 5;
/** How a term resembles a value, closest first. Within a kind, a fraction below 1 is added for the difference. */
const SAME_BUT_FOR_CASE = 0;
const SYNONYM = 1;
const SAME_BUT_FOR_PUNCTUATION = 2;
const SHARED_WORDS = 3;
const SPELLING = 4;
const SPELLING_OF_SYNONYM = 5;
/** A codelist is searched once for each wrong value. */
const phrases = new WeakMap();
/** Up to five terms that a value outside a codelist may mean, nearest first. */
function suggestTerms(value, terms) {
    const typed = toPhrase(value);
    if (typed.text === '')
        return [];
    const ranked = [];
    for (const term of terms) {
        const rank = rankOf(typed, term);
        if (rank < Infinity)
            ranked.push({ term: term.value, rank });
    }
    // Among terms that differ only in case, such as the units Pa and PA, the value's own case decides.
    ranked.sort((a, b) => a.rank - b.rank || (0,mod/* distance */.Io)(value, a.term) - (0,mod/* distance */.Io)(value, b.term) || (0,wording/* compareText */.n6)(a.term, b.term));
    return [...new Set(ranked.map(({ term }) => term))].slice(0, MOST_SUGGESTIONS);
}
function rankOf(typed, term) {
    const phrase = (0,remember/* remember */.k)(phrases, term, () => toPhrase(term.value));
    if (phrase.text === typed.text)
        return SAME_BUT_FOR_CASE;
    const synonyms = term.synonyms.map((synonym) => synonym.toUpperCase());
    if (synonyms.includes(typed.text))
        return SYNONYM;
    if (typed.words !== '' && phrase.words !== '') {
        if (phrase.words.replaceAll(' ', '') === typed.words.replaceAll(' ', ''))
            return SAME_BUT_FOR_PUNCTUATION;
        const [short, long] = typed.words.length < phrase.words.length ? [typed.words, phrase.words] : [phrase.words, typed.words];
        // A word of one or two characters, such as the L of mg/L, is in too many terms to point at any.
        if (short.trim().length > 2 && long.includes(short))
            return SHARED_WORDS + 1 - short.length / long.length;
    }
    return Math.min(SPELLING + misspelling(typed.text, phrase.text), ...synonyms.map((synonym) => SPELLING_OF_SYNONYM + misspelling(typed.text, synonym)));
}
/** The share of characters that differ, or Infinity if more than a third do. */
function misspelling(a, b) {
    const length = Math.max(a.length, b.length);
    if (Math.abs(a.length - b.length) > length / 3)
        return Infinity;
    const edits = (0,mod/* distance */.Io)(a, b);
    return edits > length / 3 ? Infinity : edits / length;
}
function toPhrase(value) {
    const text = value.toUpperCase().replace(/\s+/g, ' ').trim();
    // Unicode's classes take milliseconds to compile.
    const words = text.replace(/[^ -~]/.test(text) ? /[^\p{L}\p{N}%]+/gu : /[^A-Z\d%]+/g, ' ').trim();
    return { text, words: words === '' ? '' : ` ${words} ` };
}

;// CONCATENATED MODULE: ./rules/terminology/multiple.ts

const multiple_MULTIPLE = 'MULTIPLE';
/**
 * SDTMIG 4.2.8.3: a qualifier with several values holds MULTIPLE, and the values go in supplemental qualifiers named
 * after it, such as RACE1 or AEACN2. These are the records that do so, or whose qualifiers cannot be seen.
 */
function explainedMultiples(name, { dataset, study }) {
    const multiples = dataset.where(name, (0,authoring/* equals */.aI)(multiple_MULTIPLE));
    if (multiples.isEmpty)
        return multiples;
    const supplements = study.datasets.filter(({ qualifies }) => qualifies === dataset.domain);
    const isUnseen = study.isUnreadable(`SUPP${dataset.domain}`) || (study.isPartial && supplements.length === 0);
    const stem = (name.startsWith(dataset.prefix) ? name.slice(dataset.prefix.length) : name).slice(0, 4);
    const subject = dataset.has('USUBJID') ? 'USUBJID' : 'APID';
    if (isUnseen || supplements.some((supp) => !supp.has(subject) || !supp.has('QNAM')))
        return multiples;
    const explained = supplements.flatMap((supp) => {
        const values = supp.text('QNAM').where((qualifier) => qualifier.includes(stem));
        return supp
            .text('IDVAR')
            .valuesIn(values)
            .map((idVariable) => {
            const record = idVariable === '' ? [] : [[idVariable, 'IDVARVAL']];
            const among = values.and(supp.where('IDVAR', (0,authoring/* equals */.aI)(idVariable)));
            return dataset.join(supp, [subject, ...record], { among }).matched;
        });
    });
    return multiples.and(explained.reduce((rows, more) => rows.or(more), dataset.none));
}

;// CONCATENATED MODULE: ./rules/terminology/parameters.ts
const NO_YES = 'C66742';
const yesOrNo = (parameters) => parameters.split(' ').map((name) => [name, NO_YES]);
const SHARED = { AGEU: 'C66781', DOSFRQ: 'C71113', ROUTE: 'C66729', SEXPOP: 'C66732' };
/** The codelist of a parameter's value in TS and TX, by NCI code. */
const PARAMETER_CODELISTS = {
    sdtmig: new Map([
        ...yesOrNo('ADAPT ADDON DMCIND EXTTIND HLTSUBJI ONGOSIND PDPSTIND PDSTIND PIPIND RANDOM RDIND'),
        ...Object.entries({
            ...SHARED,
            CMSPSTAT: 'C187681',
            CTAUG: 'C160925',
            DOSFRM: 'C66726',
            DOSU: 'C71620',
            FDATCHSP: 'C160926',
            INTMODEL: 'C99076',
            INTTYPE: 'C99078',
            OBSMODEL: 'C127259',
            OBSTIMP: 'C127261',
            OBSTSMM: 'C127260',
            SDTIGVER: 'C160924',
            SDTMVER: 'C160923',
            STYPE: 'C99077',
            TBLIND: 'C66735',
            TCNTRL: 'C66785',
            TINDTP: 'C66736',
            TPHASE: 'C66737',
            TTYPE: 'C66739',
        }),
    ]),
    sendig: new Map([
        ...yesOrNo('GLPFL SRANDOM'),
        ...Object.entries({
            ...SHARED,
            MTHTRM: 'C89975',
            SDESIGN: 'C89967',
            SNDIGVER: 'C89982',
            SPECIES: 'C77808',
            SSTYP: 'C90003',
            STCAT: 'C90002',
            STRAIN: 'C77530',
            TRTDOSU: 'C71620',
        }),
    ]),
};
const CODED_PARAMETERS = [
    ...new Set([...PARAMETER_CODELISTS.sdtmig.keys(), ...PARAMETER_CODELISTS.sendig.keys()]),
];
const COUNTRY_PARAMETERS = ['FCNTRY', 'TFCNTRY', 'TSCNTRY'];
/** The null flavors of ISO 21090: each code and its name. */
const NULL_FLAVORS = {
    ASKU: 'Asked but unknown',
    DER: 'Derived',
    INV: 'Invalid',
    MSK: 'Masked',
    NA: 'Not applicable',
    NASK: 'Not asked',
    NAV: 'Temporarily unavailable',
    NI: 'No information',
    NINF: 'Negative infinity',
    OTH: 'Other',
    PINF: 'Positive infinity',
    QS: 'Sufficient quantity',
    TRC: 'Trace',
    UNC: 'Unencoded',
    UNK: 'Unknown',
};

;// CONCATENATED MODULE: ./rules/terminology/parts.ts

// The cases of the codelist rule, by which other publishers' ids select their share of it.
/** The guide's codelist for a variable, which is not extensible, or the share of it that the guide's text allows. */
const CLOSED = 'closed';
const PRESPECIFIED = 'prespecified';
const AT_COLLECTION = 'time point at collection';
const BEFORE_COLLECTION = 'time point before collection';
const EXTENSIBLE = 'extensible';
/** A codelist that holds for some records only. For a closed one in TS, the part is the parameter instead. */
const CLOSED_BY_VALUE = 'closed by value';
const EXTENSIBLE_BY_VALUE = 'extensible by value';
const SPONSOR = 'sponsor';
const COUNTRY = 'country';
const CAUSALITY = 'causality';
const NULL_FLAVOR = 'null flavor';
/** The list that define.xml gives a variable, or some of its records. */
const UNLISTED = 'unlisted';
const UNLISTED_BY_VALUE = 'unlisted by value';
const CLOSED_PARTS = [CLOSED, PRESPECIFIED, AT_COLLECTION, BEFORE_COLLECTION];
const CLOSED_BY_VALUE_PARTS = [CLOSED_BY_VALUE, ...CODED_PARAMETERS];
const CODELIST_PARTS = [...CLOSED_PARTS, EXTENSIBLE, ...CLOSED_BY_VALUE_PARTS, EXTENSIBLE_BY_VALUE, SPONSOR];
const VOCABULARY_PARTS = [...CODELIST_PARTS, COUNTRY, CAUSALITY, NULL_FLAVOR];
/** The part for a value that is outside both its vocabulary and define.xml's list. */
function both(vocabularyPart, definePart) {
    return `${vocabularyPart} and ${definePart}`;
}

// EXTERNAL MODULE: ./node_modules/iso-3166/1.js
var _1 = __webpack_require__(4608);
;// CONCATENATED MODULE: ./rules/terminology/vocabulary.ts




const RACE = 'C74457';
const SEND_NULL_FLAVORS = 'C150810';
/** The codes that GENC, which FDA asks for, has beyond ISO 3166-1. */
const GENC_CODES = 'AX1 AX2 AX3 CPT DGA XAC XAZ XBI XBK XCR XCS XCY XEU XGL XGZ XHO XJA XJM XJN XJV XKM XKN XKR XKS XMW XNV XPL XPR XQZ XSP XSV XTR XWB XWK XXD';
const LIKELIHOODS = 'CERTAIN CERTAINLY DEFINITE DEFINITELY DOUBTFUL DOUBTFULLY LIKELY POSSIBLE POSSIBLY PROBABLE PROBABLY REMOTE REMOTELY UNLIKELY';
const OTHER_CAUSALITY_TERMS = 'RELATED, NOT RELATED, UNRELATED, NONE, Y, N, U, NA, YES, NO, UNKNOWN, NOT APPLICABLE, NOT ASSESSABLE, UNASSESSABLE, ' +
    'UNCLASSIFIABLE, UNCLASSIFIED, CONDITIONAL, SUSPECTED, NOT SUSPECTED, NOT LIKELY, VERY LIKELY, HIGHLY PROBABLE, ' +
    'DEFINITELY NOT, DEFINITELY NOT RELATED, PROBABLY NOT, PROBABLY NOT RELATED, UNLIKELY TO BE RELATED, CAUSAL RELATIONSHIP, ' +
    'REASONABLE POSSIBILITY, NO REASONABLE POSSIBILITY';
const plain = (value) => ({ value, synonyms: [] });
const quoted = (terms) => terms.map((term) => `"${term}"`);
/** "OUT (C66768)", or the name of a sponsor's codelist. */
function vocabulary_nameOf({ code, shortName }) {
    return code === shortName ? code : `${shortName} (${code})`;
}
/** The terms of any of these codelists. */
function termsOf(codelists, isByValue = false) {
    const isExtensible = codelists.some((codelist) => codelist.isExtensible);
    // NCI marks RACE as not extensible, but the guide allows other values.
    const isLenient = isExtensible || codelists.some(({ code }) => code === RACE);
    const [lenient, closed] = isByValue
        ? [EXTENSIBLE_BY_VALUE, CLOSED_BY_VALUE]
        : [EXTENSIBLE, CLOSED];
    const isSponsors = codelists.every(({ code, shortName }) => code === shortName);
    return {
        title: `a term of ${(0,authoring/* listed */.KE)(codelists.map(vocabulary_nameOf), 'or')}`,
        part: isSponsors ? SPONSOR : isLenient ? lenient : closed,
        codelists,
        isWhole: true,
        isExtensible,
        severity: isLenient ? 'WARNING' : 'ERROR',
        has: (value) => codelists.some(({ terms }) => terms.has(value)),
        candidates: () => codelists.flatMap(({ terms }) => [...terms.values()]),
    };
}
/** The share of a codelist that the guide's text allows a variable. Terms that the sponsor configures stay valid. */
function someTermsOf(codelist, allowed, isByValue = false) {
    const has = (value) => allowed.includes(value) || codelist.terms.get(value)?.code === '';
    return {
        ...termsOf([codelist], isByValue),
        title: `${(0,authoring/* listed */.KE)(quoted(allowed), 'or')}, as the guide allows from ${vocabulary_nameOf(codelist)}`,
        isWhole: false,
        has,
        candidates: () => [...codelist.terms.values()].filter(({ value }) => has(value)),
    };
}
function fixedList(title, part, severity, candidates) {
    const values = new Set(candidates.map(({ value }) => value));
    return {
        title,
        part,
        codelists: [],
        isWhole: false,
        isExtensible: false,
        severity,
        has: (value) => values.has(value),
        candidates: () => candidates,
    };
}
function countries() {
    return fixedList('an ISO 3166-1 alpha-3 or GENC country code', COUNTRY, 'WARNING', [
        ..._1/* iso31661 */.z.map(({ alpha2, alpha3, name, numeric }) => ({ value: alpha3, synonyms: [alpha2, name, numeric] })),
        ...GENC_CODES.split(' ').map(plain),
    ]);
}
/** CDISC has no codelist for causality, so letter case is the sponsor's choice. */
function causalityTerms() {
    const likelihoods = LIKELIHOODS.split(' ').flatMap((word) => [word, `${word} RELATED`]);
    const terms = [...OTHER_CAUSALITY_TERMS.split(', '), ...likelihoods].map(plain);
    const customary = fixedList('a customary term for causality', CAUSALITY, 'WARNING', terms);
    return { ...customary, has: (value) => customary.has(value.toUpperCase()) };
}
/** SEND has a codelist for them, and SEND studies also spell them out. */
function nullFlavors({ name, terminology }) {
    const title = 'a null flavor of ISO 21090';
    const codes = Object.entries(NULL_FLAVORS).map(([value, meaning]) => ({ value, synonyms: [meaning] }));
    if (name !== 'sendig')
        return fixedList(title, NULL_FLAVOR, 'ERROR', codes);
    const names = Object.values(NULL_FLAVORS).map((meaning) => plain(meaning.toUpperCase()));
    const published = terminology.codelist(SEND_NULL_FLAVORS)?.terms.values() ?? [];
    return fixedList(title, NULL_FLAVOR, 'WARNING', [...published, ...codes, ...names]);
}

;// CONCATENATED MODULE: ./rules/terminology/advice.ts







const advice_MOST_SUGGESTIONS = 5;
function advise(name, coverage, verdict, values, standard) {
    const candidates = candidatesFor(coverage, verdict);
    const suggestions = new Map();
    const suggest = (value) => (0,remember/* remember */.k)(suggestions, value, () => suggestTerms(value, candidates));
    const nearest = inTurn(firstInOrder(values).map(suggest));
    const hint = nearest.length > 0 ? ` Did you mean ${(0,authoring/* listed */.KE)(quoted(nearest), 'or')}?` : '';
    const anyTerm = verdict.outside ? inFull(verdict.outside) : `a term of ${titleOf(coverage.listing)}`;
    const multiple = values.includes(multiple_MULTIPLE) ? ` With ${multiple_MULTIPLE}, give each value in a supplemental qualifier.` : '';
    return {
        message: messageFor(name, coverage, verdict, standard),
        fix: remedyFor(verdict, standard) + hint + multiple,
        expected: (value) => suggest(value)[0] ?? anyTerm,
    };
}
/** A vocabulary's terms where they are few, otherwise its title. */
function inFull(vocabulary) {
    const terms = vocabulary.candidates().map(({ value }) => value);
    return terms.length > 0 && terms.length <= advice_MOST_SUGGESTIONS ? (0,authoring/* listed */.KE)(terms, 'or') : vocabulary.title;
}
function titleOf(listing) {
    return listing ? `define.xml's codelist "${listing.codelist.name || listing.codelist.oid}"` : 'its codelist';
}
function messageFor(name, { condition }, verdict, { terminology }) {
    const { outside, unlisted, mayBePublished } = verdict;
    if (!outside)
        return `${name} is not in ${titleOf(unlisted)}.`;
    const subject = condition ? `Where ${condition.text}, ${name}` : name;
    const release = mayBePublished ? ` in terminology ${terminology.release}` : '';
    return `${subject} is not ${outside.title}${release}${unlisted ? `, nor in ${titleOf(unlisted)}` : ''}.`;
}
function remedyFor({ outside, unlisted, mayBePublished }, { standsInFor }) {
    if (!outside)
        return 'Correct the value, or add it to the codelist in define.xml.';
    if (mayBePublished) {
        const list = unlisted ? ' If the value is right, add it to the codelist in define.xml.' : '';
        if (standsInFor === null)
            return `An earlier release has it: name the study's release as "ct" to be sure.${list}`;
        return `The study's release, ${standsInFor}, may have it: give that release's file as "ct" to be sure.${list}`;
    }
    if (outside.part === CAUSALITY)
        return "Use a customary term, or list the study's own in define.xml.";
    if (outside.part === SPONSOR)
        return 'Use a term of the codelist, or add the value to it in sdtm-gate.yml.';
    if (outside.isExtensible)
        return 'Use a published term or, if none fits, declare an extended term in define.xml.';
    return 'Use an allowed value, spelt exactly.';
}
/** The terms that would put the value right. */
function candidatesFor({ vocabulary, listing }, { outside }) {
    const own = (listing?.codelist.terms ?? [])
        .filter(({ value }) => !vocabulary || vocabulary.isExtensible || vocabulary.has(value))
        .map(({ value, decode }) => ({ value, synonyms: decode ? [decode] : [] }));
    return outside ? [...outside.candidates(), ...own.filter(({ value }) => !outside.has(value))] : own;
}
/** A few values to stand for all, the same whatever the order of the records. */
function firstInOrder(values) {
    let first = [];
    for (const value of values) {
        const last = first[advice_MOST_SUGGESTIONS - 1];
        if (last === undefined || value < last)
            first = [...first, value].sort(wording/* compareText */.n6).slice(0, advice_MOST_SUGGESTIONS);
    }
    return first;
}
/** The nearest term to each value, then the second nearest, and so on. */
function inTurn(rankings) {
    const ranks = Array.from({ length: advice_MOST_SUGGESTIONS }, (_, rank) => rankings.flatMap((terms) => terms[rank] ?? []));
    return [...new Set(ranks.flat())].slice(0, advice_MOST_SUGGESTIONS);
}

;// CONCATENATED MODULE: ./rules/terminology/citations.ts


const { /* CLOSED */ "V": citations_CLOSED, /* CODELIST_PARTS */ "Bi": citations_CODELIST_PARTS, /* COUNTRY */ "DH": citations_COUNTRY, /* UNLISTED */ "ne": citations_UNLISTED, /* UNLISTED_BY_VALUE */ "Xs": citations_UNLISTED_BY_VALUE, /* VOCABULARY_PARTS */ "QX": citations_VOCABULARY_PARTS, /* both */ "WP": citations_both } = parts_namespaceObject;
/** An id for values outside some vocabularies, whether define.xml lists them or not. */
function outside(id, cases, narrowing = {}) {
    const all = cases.flatMap((part) => [part, citations_both(part, citations_UNLISTED), citations_both(part, citations_UNLISTED_BY_VALUE)]);
    return { id, parts: all, ...narrowing };
}
/** An id for values that define.xml does not list, whether a vocabulary has them or not. */
function unlisted(id, part) {
    return { id, parts: [part, ...citations_VOCABULARY_PARTS.map((other) => citations_both(other, part))] };
}
const ofVariables = (id, ...variables) => outside(id, citations_CODELIST_PARTS, { variables });
/** CDISC's conformance rules about one variable's terms, and the Open Rules that implement them. */
const CONFORMANCE_RULES = [
    ['CG0085', 'CORE-000260', '--PRESP', PRESPECIFIED],
    ['CG0131', 'CORE-000006', 'DTHFL', citations_CLOSED],
    ['CG0232', 'CORE-000763', '--STRTPT', AT_COLLECTION],
    ['CG0233', 'CORE-000710', '--STRTPT', BEFORE_COLLECTION],
    ['CG0234', 'CORE-000324', '--ENRTPT', AT_COLLECTION],
    ['CG0235', 'CORE-000572', '--ENRTPT', BEFORE_COLLECTION],
    ['CG0387', 'CORE-000087', 'AESER', citations_CLOSED],
    ['CG0388', 'CORE-000123', 'AESCAN', citations_CLOSED],
    ['CG0389', 'CORE-000124', 'AESCONG', citations_CLOSED],
    ['CG0390', 'CORE-000125', 'AESDISAB', citations_CLOSED],
    ['CG0391', 'CORE-000126', 'AESDTH', citations_CLOSED],
    ['CG0392', 'CORE-000127', 'AESHOSP', citations_CLOSED],
    ['CG0393', 'CORE-000128', 'AESLIFE', citations_CLOSED],
    ['CG0394', 'CORE-000129', 'AESOD', citations_CLOSED],
    ['CG0395', 'CORE-000130', 'AESMIE', citations_CLOSED],
    ['CG0396', 'CORE-000131', 'AECONTRT', citations_CLOSED],
    ['CG0541', 'CORE-000170', '--LOBXFL', citations_CLOSED],
    ['CG0619', 'CORE-000116', '--SPCUFL', citations_CLOSED],
    ['CG0653', 'CORE-000037', 'SVPRESP', citations_CLOSED],
];
const IN_TS = { variables: ['TSVAL'] };
const CODELIST_REFERENCES = {
    fda: [
        outside('FDAB017', [...citations_CODELIST_PARTS, citations_COUNTRY]),
        outside('FDAB011', [NULL_FLAVOR]),
        // What was offered on the form cannot be told from data, but a choice that was not mapped to a category can.
        ofVariables('FDAB058', 'ETHNIC'),
        ofVariables('FDAB060', 'RACE'),
        ofVariables('FDAB062', 'RACE', 'ETHNIC'),
    ],
    p21: [
        outside('CT2001', CLOSED_PARTS),
        outside('CT2002', [EXTENSIBLE]),
        outside('CT2004', CLOSED_BY_VALUE_PARTS),
        outside('CT2005', [EXTENSIBLE_BY_VALUE]),
        outside('SD1223', ['RANDOM'], IN_TS),
        outside('SD1295', ['ADDON'], IN_TS),
        outside('SD1296', ['ADAPT'], IN_TS),
        outside('SD1322', [citations_COUNTRY], { variables: ['COUNTRY'] }),
        ...incidental(outside('CT2001', [citations_COUNTRY], { variables: ['COUNTRY'] })),
        outside('SD1323', [citations_COUNTRY], IN_TS),
        outside('SD2283', [NULL_FLAVOR]),
        unlisted('SD0037', citations_UNLISTED),
        unlisted('SD1228', citations_UNLISTED_BY_VALUE),
    ],
    cdisc: [
        ...CONFORMANCE_RULES.map(([id, , variable, part]) => outside(id, [part], { variables: [variable] })),
        outside('CG0269', ['ADDON'], IN_TS),
        outside('CG0271', ['RANDOM'], IN_TS),
        outside('CG0282', ['ADAPT'], IN_TS),
        outside('CG0459', [NULL_FLAVOR]),
    ],
    core: CONFORMANCE_RULES.map(([, id, variable, part]) => outside(id, [part], { variables: [variable] })),
    legacy: [
        outside('ASTR-T001', citations_CODELIST_PARTS),
        ofVariables('ASTR-FDAB001', 'AESER'),
        { id: 'ASTR-FDAB002', variables: ['AEREL'] },
        ofVariables('ASTR-FDAB003', 'AEOUT'),
        ofVariables('ASTR-FDAB004', 'AEACN'),
        ofVariables('ASTR-FDAB015', 'SEX'),
        outside('ASTR-FDAB016', [citations_COUNTRY, ...citations_CODELIST_PARTS], { variables: ['COUNTRY'] }),
        ofVariables('ASTR-FDAB055', 'RACE'),
        ofVariables('ASTR-FDAB057', 'ETHNIC'),
    ],
};

;// CONCATENATED MODULE: ./rules/shapes/time-points.ts

/** The records whose reference time point (--STTPT or --ENTPT) is a whole date, by how it lies to --DTC. */
function datedTimePoints(dataset, anchor) {
    const [anchors, collections] = [dataset.dates(anchor), dataset.dates('--DTC')];
    const dated = anchors.where((date) => date?.day != null);
    const beforeCollection = anchors.whereBeside(collections, authoring/* isBefore */.Y8, dated);
    const isSameDay = anchors.whereBeside(collections, (a, b) => a?.day === b?.day && !(0,authoring/* isBefore */.Y8)(b, a), dated);
    return { beforeCollection, atCollection: isSameDay.except(beforeCollection) };
}

;// CONCATENATED MODULE: ./rules/terminology/retired.ts
/** Terms that closed codelists once had and a bundled release may not show, by the codelist's NCI code. */
const RETIRED = new Map([
    // SEX
    ['C66731', ['UN', 'UNDIFFERENTIATED']],
    // SEV of SEND, before its grades became "1 OF 5" and the like.
    ['C90000', ['MINIMAL', 'SLIGHT', 'MILD', 'MODERATE', 'MARKED', 'SEVERE']],
]);
function isRetiredFrom(codelists, value) {
    return codelists.some(({ code }) => RETIRED.get(code)?.includes(value));
}

;// CONCATENATED MODULE: ./rules/terminology/verdict.ts




/** A number, or one with a bound, a range or a ratio: 4.1, <0.5, 10-20, 1:160. */
const verdict_QUANTITY = /^(?:[<>]=? ?)?[+-]?\.?\d[\d.,]*(?: ?[-:/] ?\.?\d[\d.,]*)?$/;
const indexes = new WeakMap();
/** The term that define.xml lists for a value. Numbers are compared as numbers, so 1 is "1.0". */
function listedTerm(codelist, value) {
    const terms = (0,remember/* remember */.k)(indexes, codelist, () => {
        const numbers = codelist.terms.filter((term) => (0,authoring/* isNumeric */.kf)(term.value));
        return new Map([
            ...numbers.map((term) => [numberKey(term.value), term]),
            ...codelist.terms.map((term) => [term.value.trimEnd(), term]),
        ]);
    });
    const isNumber = typeof value === 'number' || ((0,define_lookup/* storedType */.QG)(codelist) === 'Num' && (0,authoring/* isNumeric */.kf)(value));
    return terms.get(isNumber ? numberKey(value) : (0,authoring/* toText */.fE)(value));
}
/** No term ends in a space, so this key is never one. */
function numberKey(value) {
    return `${(0,authoring/* toText */.fE)((0,authoring/* toNumber */.Ro)(value))} `;
}
/** Whether the study's own release is not at hand. The default one came years after any guide before 3.4. */
function isStandIn(standard) {
    return standard.standsInFor !== null || (standard.isReleaseAssumed && !standard.isAtLeast('3.4'));
}
/** The same codelists in the other bundled releases, which may speak for a release that is not at hand. */
function verdict_inOtherReleases(codelists, standard) {
    if (!isStandIn(standard))
        return [];
    return standard.otherReleases().flatMap((release) => codelists.flatMap(({ code }) => release.codelist(code) ?? []));
}
/** Judges the values of some records; null means valid. */
function judgeOf({ vocabulary, listing }, standard, isResult) {
    const verdicts = new Map();
    const shared = (verdict) => {
        const key = `${verdict.severity} ${!verdict.outside} ${!verdict.unlisted} ${verdict.mayBePublished}`;
        return (0,remember/* remember */.k)(verdicts, key, () => verdict);
    };
    const isStudyNewer = standard.standsInFor !== null && standard.standsInFor > standard.terminology.release;
    const listsQuantities = listing !== null && listsNumbers(listing);
    const severityOfList = severityOfUnlisted(vocabulary, listing);
    let elsewhere;
    return (value) => {
        if ((0,authoring/* isBlank */.z3)(value))
            return null;
        const text = (0,authoring/* toText */.fE)(value);
        const isQuantity = isResult && (verdict_QUANTITY.test(text) || (0,authoring/* isNumeric */.kf)(value));
        const term = listing ? listedTerm(listing.codelist, value) : undefined;
        const unlisted = term || (isQuantity && !listsQuantities) ? null : listing;
        if (!vocabulary || isQuantity || vocabulary.has(text) || (vocabulary.isExtensible && term)) {
            return unlisted && shared({ severity: severityOfList, outside: null, unlisted, mayBePublished: false });
        }
        elsewhere ??= vocabulary.isWhole ? verdict_inOtherReleases(vocabulary.codelists, standard) : [];
        const mayBePublished = elsewhere.some(({ terms, isExtensible }) => terms.has(text) || (isExtensible && !!term)) ||
            (isStandIn(standard) && !isStudyNewer && isRetiredFrom(vocabulary.codelists, text));
        // With an NCI code, define.xml vouches for a term of a release that is not at hand.
        if (term?.code && vocabulary.isWhole && (mayBePublished || isStudyNewer))
            return null;
        const isTolerated = mayBePublished || vocabulary.tolerates?.(text) === true || elsewhere.some(({ isExtensible }) => isExtensible);
        const severity = mayBePublished && !unlisted ? 'NOTICE' : isTolerated ? 'WARNING' : vocabulary.severity;
        return shared({ severity, outside: vocabulary, unlisted, mayBePublished });
    };
}
/** For a value that only define.xml lacks. It is never worse than a value that the vocabulary lacks too. */
function severityOfUnlisted(vocabulary, listing) {
    // The fault may be in the where clause, and a published codelist that the release lacks may be extensible.
    if (listing?.selectors || (!vocabulary && listing?.codelist.code))
        return 'WARNING';
    return vocabulary?.severity ?? 'ERROR';
}
/** A list of a test's possible scores holds for its numbers. A list of a result variable's words does not. */
function listsNumbers({ codelist: { terms }, selectors }) {
    const isNumber = ({ value }) => (0,authoring/* isNumeric */.kf)(value);
    return selectors ? terms.some(isNumber) : terms.every(isNumber);
}

;// CONCATENATED MODULE: ./rules/terminology/guide.ts






const UNITS = 'C71620';
const PHARMACOKINETIC_UNITS = 'C85494';
const RELATION_TO_REFERENCE = 'C66728';
const CLINICAL_CLASSIFICATIONS = 'C118971';
const DISPOSITION_CODELISTS = {
    'DISPOSITION EVENT': 'C66727',
    'PROTOCOL MILESTONE': 'C114118',
    'OTHER EVENT': 'C150811',
};
const SERIOUSNESS_VARIABLES = 'SER SCAN SCONG SDISAB SDTH SHOSP SLIFE SOD SMIE CONTRT'.split(' ');
/** Flags that take only some terms of NY. Where the guide merely advises it, the other terms are tolerated. */
const guide_FLAGS = [
    { names: SERIOUSNESS_VARIABLES.map((suffix) => `AE${suffix}`), allowed: ['Y', 'N'], isAdvice: false },
    { names: ['DTHFL', '--PRESP', '--LOBXFL'], allowed: ['Y'], isAdvice: false },
    { names: ['--SPCUFL'], allowed: ['N'], isAdvice: false },
    { names: ['--BLFL', '--DRVFL', '--EXCLFL', '--USCHFL'], allowed: ['Y'], isAdvice: true },
];
const TIME_POINTS = [
    { name: '--STRTPT', anchor: '--STTPT', allowed: ['BEFORE', 'COINCIDENT', 'AFTER', 'UNKNOWN'] },
    { name: '--ENRTPT', anchor: '--ENTPT', allowed: ['BEFORE', 'COINCIDENT', 'AFTER', 'ONGOING', 'UNKNOWN'] },
];
/** The cases of one variable, which between them cover every record. */
function guideCases(name, context) {
    const { dataset, spec, standard } = context;
    const codes = spec.variable(name)?.codelists ?? [];
    const usual = { rows: dataset.all, ...fromCodelists(codes, standard) };
    if (spec.variable(name)?.hasSponsorCodelist)
        return [usual];
    // Early guides give PC the general units, which lack the ng/mL of their own examples.
    if (/^PC(ORRESU|STRESU)$/.test(name) && standard.name === 'sdtmig' && codes.join() === UNITS) {
        return [{ rows: dataset.all, ...fromCodelists([UNITS, PHARMACOKINETIC_UNITS], standard) }];
    }
    const special = specialVocabulary(name, context);
    if (special)
        return [{ rows: dataset.all, vocabulary: special }];
    if (name === 'TSVAL' || name === 'TXVAL')
        return [...parameterCases(context), usual];
    if (name === 'DSDECOD' && standard.name === 'sdtmig')
        return [...dispositionCases(codes, context), usual];
    if (/^RS(TESTCD|TEST|STRESC)$/.test(name))
        return [...classificationCases(context), usual];
    return [...timePointCases(name, context), usual].map((entry) => withOldUnknown(entry, standard));
}
/** Guides before 3.4 write U for the UNKNOWN of relative timing, as the terminology once did. */
function withOldUnknown(entry, standard) {
    const { vocabulary } = entry;
    if (standard.isAtLeast('3.4') || vocabulary?.codelists[0]?.code !== RELATION_TO_REFERENCE)
        return entry;
    const has = (value) => vocabulary.has(value) || (value === 'U' && isStandIn(standard));
    const tolerates = (value) => value === 'U' || vocabulary.tolerates?.(value) === true;
    return { ...entry, vocabulary: { ...vocabulary, has, tolerates } };
}
function fromCodelists(codes, { terminology }, isByValue = false) {
    const codelists = codes.flatMap((code) => terminology.codelist(code) ?? []);
    if (codelists.length === 0)
        return { vocabulary: null, lacking: codes };
    // A value may come from the codelist that the release lacks.
    return { vocabulary: { ...termsOf(codelists, isByValue), tolerates: () => codelists.length < codes.length } };
}
/** For a variable that the guide describes in its text, not by a whole codelist. */
function specialVocabulary(name, { dataset, standard, study }) {
    if (name === 'COUNTRY')
        return countries();
    if (name === 'AEREL')
        return causalityTerms();
    if (name === 'TSVALNF')
        return nullFlavors(standard);
    if (name === 'RDOMAIN') {
        const domains = standard.terminology.codelist('DOMAIN') ?? standard.terminology.codelist('SDOMAIN');
        const published = domains && termsOf([domains]);
        // RELREC may name a split part, such as FAMH.
        const isCustom = (code) => /^(AP)?[XYZ][A-Z\d]$/.test(code) || (study.domain(code) ?? study.dataset(code)) !== undefined;
        return published && { ...published, isWhole: false, has: (code) => published.has(code) || isCustom(code) };
    }
    const flag = guide_FLAGS.find(({ names }) => names.some((pattern) => dataset.resolve(pattern) === name));
    const noYes = flag && standard.terminology.codelist(NO_YES);
    if (!flag || !noYes)
        return undefined;
    const isSpecified = name === dataset.resolve('--PRESP') && !['DS', 'DV', 'EX', 'SV'].includes(dataset.domain);
    return {
        ...someTermsOf(noYes, flag.allowed),
        ...(isSpecified && { part: PRESPECIFIED }),
        tolerates: (value) => flag.isAdvice && noYes.terms.has(value),
    };
}
function byValue(variable, value, { dataset }) {
    return {
        rows: dataset.where(variable, (0,authoring/* equals */.aI)(value)),
        condition: { variables: [variable], text: `${variable} is ${value}` },
    };
}
function parameterCases(context) {
    const { dataset, standard } = context;
    return dataset.text('--PARMCD').values.flatMap((parameter) => {
        const code = PARAMETER_CODELISTS[standard.name].get(parameter);
        if (code === undefined && !COUNTRY_PARAMETERS.includes(parameter))
            return [];
        const records = byValue('--PARMCD', parameter, context);
        if (code === undefined) {
            // The guide's examples also give a country's name, with its code beside it.
            const vocabulary = countries();
            const named = dataset
                .text('--VALCD')
                .whereBeside(dataset.text('--VAL'), (given, value) => vocabulary.has(given) && value.length > 3);
            return [{ ...records, rows: records.rows.except(named), vocabulary }];
        }
        const codelist = standard.terminology.codelist(code);
        return [{ ...records, vocabulary: codelist ? parameterVocabulary(parameter, codelist) : null }];
    });
}
function parameterVocabulary(parameter, codelist) {
    const isYesOrNo = ['ADAPT', 'ADDON', 'RANDOM'].includes(parameter);
    const vocabulary = isYesOrNo ? someTermsOf(codelist, ['Y', 'N'], true) : termsOf([codelist], true);
    return {
        ...vocabulary,
        part: vocabulary.part === CLOSED_BY_VALUE ? parameter : vocabulary.part,
        isFixed: true,
        tolerates: (value) => codelist.terms.has(value),
    };
}
/** Older guides give a codelist for disposition events only. */
function dispositionCases(codes, context) {
    return Object.entries(DISPOSITION_CODELISTS).map(([category, code]) => ({
        ...byValue('DSCAT', category, context),
        ...fromCodelists(codes.includes(code) ? [code] : [], context.standard, true),
    }));
}
/** The guide's codelists for RS are those of oncology. A clinical classification has its own. */
function classificationCases({ dataset, standard }) {
    const instruments = standard.terminology.codelist(CLINICAL_CLASSIFICATIONS)?.terms.keys() ?? [];
    return [{ rows: dataset.where('RSCAT', (0,authoring/* oneOf */.yL)(instruments)), vocabulary: null }];
}
/** SDTMIG 4.4.7: nothing can be known to lie after a time point that is the moment of collection. */
function timePointCases(name, { dataset, standard }) {
    const timePoint = TIME_POINTS.find((candidate) => dataset.resolve(candidate.name) === name);
    const codelist = timePoint && standard.terminology.codelist(RELATION_TO_REFERENCE);
    if (!timePoint || !codelist)
        return [];
    const { anchor, allowed } = timePoint;
    const vocabularyOf = (terms, part) => ({
        ...someTermsOf(codelist, terms),
        part,
        tolerates: (value) => codelist.terms.has(value),
    });
    const { beforeCollection, atCollection } = datedTimePoints(dataset, anchor);
    const notAfter = allowed.filter((term) => term !== 'AFTER');
    return [
        { rows: beforeCollection, vocabulary: vocabularyOf(allowed, BEFORE_COLLECTION) },
        {
            rows: atCollection,
            vocabulary: vocabularyOf(notAfter, AT_COLLECTION),
            condition: { variables: [anchor, '--DTC'], text: `${anchor} is the date of collection` },
        },
        { rows: dataset.all, vocabulary: vocabularyOf(allowed, CLOSED) },
    ];
}

;// CONCATENATED MODULE: ./rules/terminology/coverage.ts






const coverages = new WeakMap();
/** IE's results are always Y or N. */
function isResultVariable(name, dataset) {
    return dataset.prefix !== 'IE' && (name === dataset.resolve('--ORRES') || name === dataset.resolve('--STRESC'));
}
/**
 * What a variable's values are judged by, for each record once: the sponsor's configuration, failing that the codelist
 * that define.xml gives the value or the variable, failing that the guide's.
 */
function coverageOf(name, context) {
    const ofStudy = (0,remember/* remember */.k)(coverages, context.study, () => new Map());
    const ofDataset = (0,remember/* remember */.k)(ofStudy, context.spec, () => new Map());
    return (0,remember/* remember */.k)(ofDataset, name, () => cover(name, context));
}
function cover(name, context) {
    const { dataset, spec, standard } = context;
    const cases = withoutOverlap(guideCases(name, context));
    const listings = spec.variable(name)?.hasSponsorCodelist ? [] : listingsOf(name, context);
    if (listings.length === 0)
        return cases.map((guide) => ({ ...guide, listing: null }));
    const isResult = isResultVariable(name, dataset);
    return withoutOverlap([...listings, { rows: dataset.all, listing: null }]).flatMap(({ rows, listing }) => cases.flatMap((guide) => {
        const shared = rows.and(guide.rows);
        if (shared.isEmpty)
            return [];
        if (!listing)
            return [{ ...guide, rows: shared, listing }];
        const vocabulary = vocabularyUnder(listing, guide.vocabulary, standard, isResult);
        const hasTerms = listing.codelist.terms.length > 0;
        return [{ rows: shared, vocabulary, condition: guide.condition, listing: hasTerms ? listing : null }];
    }));
}
function withoutOverlap(cases) {
    let taken;
    return cases.flatMap((entry) => {
        const rows = taken ? entry.rows.except(taken) : entry.rows;
        taken = taken?.or(rows) ?? rows;
        return rows.isEmpty ? [] : [{ ...entry, rows }];
    });
}
function listingsOf(name, { dataset, study }) {
    const variable = study.define && (0,define_lookup/* variableOf */.Qn)(study.define, dataset, name);
    if (!variable)
        return [];
    const byCodelist = new Map();
    for (const value of variable.valueList?.values ?? []) {
        if (value.codelist)
            (0,remember/* remember */.k)(byCodelist, value.codelist, () => []).push(value);
    }
    const byValue = [...byCodelist].map(([codelist, values]) => {
        const conditions = values.flatMap(({ whereClauses }) => whereClauses.flatMap((clause) => clause.conditions));
        return {
            rows: values.reduce((rows, value) => rows.or((0,define_where/* rowsOfValue */.cO)(value, dataset, study)), dataset.none),
            listing: { codelist, selectors: [...new Set(conditions.flatMap((condition) => condition.variable ?? []))] },
        };
    });
    const { codelist } = variable;
    return codelist ? [...byValue, { rows: dataset.all, listing: { codelist, selectors: null } }] : byValue;
}
/** define.xml may name another published codelist than the guide's, but a list of its own never opens a closed one. */
function vocabularyUnder({ codelist, selectors }, guide, { terminology }, isResult) {
    if (guide?.part === CAUSALITY)
        return null;
    if (guide && (guide.isFixed === true || !guide.isWhole))
        return guide;
    const named = terminology.codelist(codelist.code);
    if (named) {
        const isTheGuides = guide?.codelists.length === 1 && guide.codelists[0] === named;
        return isTheGuides ? guide : termsOf([named], selectors !== null);
    }
    return guide?.isExtensible && (isResult || codelist.dictionary) ? null : guide;
}

;// CONCATENATED MODULE: ./rules/terminology/codelists.ts








const codelistValue = (0,authoring/* defineRule */.Km)({
    id: 'codelist-value',
    description: 'Each value of a variable with a codelist is one of its terms, exactly.',
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Use a term of the codelist, spelt exactly. List every value in define.xml, and mark there a term that you add to an extensible codelist.',
    references: CODELIST_REFERENCES,
    level: 'dataset',
    evaluate(context) {
        const { dataset, standard, skip } = context;
        for (const name of new Set(dataset.variables.map((variable) => variable.name))) {
            // DOMAIN has one right value, which its dataset decides and no codelist.
            if (name === 'DOMAIN' || !dataset.column(name).values.some(authoring/* isFilled */.lq))
                continue;
            for (const coverage of coverageOf(name, context)) {
                const { vocabulary, listing, lacking = [] } = coverage;
                if (vocabulary ?? listing)
                    checkValues(name, coverage, context);
                else if (lacking.length > 0) {
                    skip(`terminology ${standard.terminology.release} lacks ${(0,authoring/* listed */.KE)(lacking)}, the codelist of ${name}`);
                }
            }
        }
    },
});
function checkValues(name, coverage, context) {
    const { dataset, standard, report } = context;
    const column = dataset.column(name);
    const judge = judgeOf(coverage, standard, isResultVariable(name, dataset));
    const mayBeMultiple = column.values.includes(multiple_MULTIPLE) && judge(multiple_MULTIPLE) !== null;
    const rows = mayBeMultiple ? coverage.rows.except(explainedMultiples(name, context)) : coverage.rows;
    const isEveryRecord = rows.count === dataset.recordCount;
    const faulty = new Map();
    for (const value of isEveryRecord ? column.values : column.valuesIn(rows)) {
        const verdict = judge(value);
        if (verdict)
            (0,remember/* remember */.k)(faulty, verdict, () => []).push((0,authoring/* toText */.fE)(value));
    }
    for (const [verdict, values] of faulty) {
        const records = isEveryRecord
            ? column.where((value) => judge(value) === verdict)
            : rows.filter((row) => judge(column.at(row)) === verdict);
        const { message, fix, expected } = advise(name, coverage, verdict, values, standard);
        const selectors = [...(coverage.condition?.variables ?? []), ...(coverage.listing?.selectors ?? [])];
        for (const part of partsOf(verdict)) {
            report(records, {
                part,
                severity: verdict.severity,
                // The guide only recommends ISO 3166, but PMDA rejects any other country.
                isCertain: name === 'COUNTRY' && verdict.outside?.part === COUNTRY,
                variables: [...new Set([name, ...selectors])],
                message,
                fix,
                expected: (row) => expected((0,authoring/* toText */.fE)(column.at(row))),
            });
        }
    }
}
/**
 * A value outside both lists is reported under two parts, which make one result with each record once. Switching off
 * the comparison with define.xml (SD0037) then leaves the breach of the standard standing.
 */
function partsOf({ outside, unlisted }) {
    const definePart = unlisted?.selectors ? UNLISTED_BY_VALUE : UNLISTED;
    if (!outside)
        return [definePart];
    return unlisted ? [outside.part, both(outside.part, definePart)] : [outside.part];
}

;// CONCATENATED MODULE: ./rules/terminology/extensions.ts





const extensionRepeatsTerm = (0,authoring/* defineRule */.Km)({
    id: 'codelist-extension-repeats-term',
    description: 'A term added to an extensible codelist is not a synonym of a published term, or one in other letter case.',
    category: 'TERMINOLOGY',
    // Letter case can matter, as in the units mU and MU.
    severity: 'WARNING',
    fix: 'Use the published term, in the data and in define.xml.',
    references: {
        fda: ['FDAB017'],
        p21: [
            { id: 'CT2002', parts: ['variable'] },
            { id: 'CT2005', parts: ['value'] },
        ],
    },
    level: 'dataset',
    needs: { define: true },
    evaluate(context) {
        const { dataset, standard, study, report } = context;
        for (const { name } of dataset.variables) {
            const described = study.define && (0,define_lookup/* variableOf */.Qn)(study.define, dataset, name);
            if (name === 'DOMAIN' || !(described?.codelist ?? described?.valueList))
                continue;
            for (const { rows, vocabulary, listing } of coverageOf(name, context)) {
                if (!listing || !vocabulary?.isExtensible)
                    continue;
                // A term with an NCI code claims to be published, and is judged in define.xml by its code.
                const added = listing.codelist.terms.filter(({ value, code }) => code === '' && !vocabulary.has(value));
                for (const codelist of added.length === 0 ? [] : vocabulary.codelists) {
                    const covered = extensions_repeats(added, codelist.terms.values());
                    for (const { value } of added) {
                        const published = covered.get(value.toUpperCase());
                        if (published === undefined)
                            continue;
                        if (verdict_inOtherReleases([codelist], standard).some(({ terms }) => terms.has(value)))
                            continue;
                        report(rows.and(dataset.where(name, (0,authoring/* equals */.aI)(value))), {
                            part: listing.selectors ? 'value' : 'variable',
                            variables: [name],
                            message: `${name} holds an extended term for which ${vocabulary_nameOf(codelist)} already has a term.`,
                            fix: `Use "${published}", in the data and in define.xml.`,
                            expected: published,
                        });
                    }
                }
            }
        }
    },
});
/** The published term for each spelling, in upper case, that is among those added. A term's own beats a synonym. */
function extensions_repeats(added, terms) {
    const wanted = new Set(added.map(({ value }) => value.toUpperCase()));
    const found = new Map();
    for (const { value, synonyms } of terms) {
        for (const spelling of [value, ...synonyms]) {
            const key = spelling.toUpperCase();
            if (wanted.has(key) && (spelling === value || !found.has(key)))
                found.set(key, value);
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./rules/terminology/conflicts.ts

/** The values shown for a record include one that another record of its group has instead. */
function conflictsIn(dataset, per, variable, among) {
    const [groups, column] = [dataset.groupBy(per), dataset.text(variable)];
    const rows = groups.varying(column, among);
    if (rows.isEmpty)
        return { rows, values: {} };
    const rival = rivalValues(groups, column, rows);
    return { rows, values: (row) => ({ [`${dataset.resolve(variable)} elsewhere`]: rival(row) }) };
}

;// CONCATENATED MODULE: ./rules/terminology/published-pairs.ts


/** The terms with this value that CDISC publishes; the sponsor's have no code. */
function publishedTerms(codelists, value) {
    return codelists.flatMap(({ terms }) => terms.get(value) ?? []).filter(({ code }) => code !== '');
}
/** A code and its name in one physical dataset, beside the terminology, where the two share an NCI code. */
class PublishedPairs {
    dataset;
    #standard;
    #code;
    #name;
    #codes;
    #names;
    constructor(code, name, context) {
        this.dataset = context.dataset;
        this.#standard = context.standard;
        this.#code = this.dataset.resolve(code);
        this.#name = this.dataset.resolve(name);
        this.#codes = coverageOf(this.#code, context);
        this.#names = coverageOf(this.#name, context);
    }
    mismatches() {
        const [codes, names] = [this.dataset.text(this.#code), this.dataset.text(this.#name)];
        const groups = this.dataset.groupBy([this.#code, this.#name]);
        return this.#codes.flatMap((ofCode) => this.#names.flatMap((ofName) => {
            if (!ofCode.vocabulary || !ofName.vocabulary)
                return [];
            const shared = ofCode.rows.and(ofName.rows);
            const examples = groups.firsts(shared);
            const isByValue = [ofCode, ofName].some(({ listing }) => listing?.selectors);
            return ['ERROR', 'WARNING'].map((severity) => {
                const faulty = examples.filter((row) => this.#judge(codes.at(row), names.at(row), ofCode, ofName) === severity);
                return { rows: shared.and(groups.having(faulty)), severity, isByValue };
            });
        }));
    }
    /** The name that the terminology gives a record's code. */
    nameFor(row) {
        const codelistsIn = (coverage) => coverage.find(({ rows }) => rows.has(row))?.vocabulary?.codelists ?? [];
        const terms = publishedTerms(codelistsIn(this.#codes), this.dataset.text(this.#code).at(row));
        const [name] = codelistsIn(this.#names).flatMap((list) => terms.flatMap(({ code }) => list.termWithCode(code) ?? []));
        return name?.value ?? null;
    }
    #judge(code, name, ofCode, ofName) {
        const [codeLists, nameLists] = [ofCode.vocabulary?.codelists ?? [], ofName.vocabulary?.codelists ?? []];
        const [codeTerms, nameTerms] = [publishedTerms(codeLists, code), publishedTerms(nameLists, name)];
        if (shareCode(codeTerms, nameTerms) || codeTerms.length + nameTerms.length === 0)
            return null;
        const isCertain = codeTerms.length > 0 && nameTerms.length > 0;
        // A value that is neither published nor declared is outside its codelist, which is fault enough.
        const [value, { vocabulary, listing }] = codeTerms.length === 0 ? [code, ofCode] : [name, ofName];
        const declared = vocabulary?.isExtensible && listing ? listedTerm(listing.codelist, value) : undefined;
        if (!isCertain && declared?.code !== '')
            return null;
        const elsewhere = (lists, text) => publishedTerms(verdict_inOtherReleases(lists, this.#standard), text);
        if (shareCode(elsewhere(codeLists, code), elsewhere(nameLists, name)))
            return null;
        return isCertain ? 'ERROR' : 'WARNING';
    }
}
function shareCode(codes, names) {
    return codes.some((term) => names.some(({ code }) => code === term.code));
}

;// CONCATENATED MODULE: ./rules/terminology/pairs.ts



const SEVERAL_NAMES = 'several names';
const SEVERAL_CODES = 'several codes';
const DIFFERENT_TERMS = 'different terms';
const DIFFERENT_TERMS_BY_VALUE = 'different terms by value';
const ONE_TO_ONE = [SEVERAL_NAMES, SEVERAL_CODES];
const PUBLISHED_PAIRS = [
    { id: 'CT2003', parts: [DIFFERENT_TERMS] },
    { id: 'CT2006', parts: [DIFFERENT_TERMS_BY_VALUE] },
];
/** Every finding is about the name, so that a record which breaks the pairing in several ways counts once. */
function pairedVariables(code, name, metadata) {
    return (0,authoring/* defineRule */.Km)({
        ...metadata,
        description: `${code} and ${name} pair one to one, and as the terminology pairs them.`,
        category: 'CONSISTENCY',
        severity: 'ERROR',
        fix: `Use one ${name} for each ${code} and one ${code} for each ${name}: the published pair, where there is one.`,
        level: 'domain',
        scope: { ...metadata.scope, variables: [code, name] },
        evaluate(context) {
            const { dataset, standard, report } = context;
            const variables = [name, code];
            const published = dataset.parts.map((part) => new PublishedPairs(code, name, { ...context, dataset: part, spec: standard.describe(part) }));
            for (const pairs of published) {
                for (const { rows, isByValue, severity } of pairs.mismatches()) {
                    report({ dataset: pairs.dataset, rows }, {
                        part: isByValue ? DIFFERENT_TERMS_BY_VALUE : DIFFERENT_TERMS,
                        severity,
                        variables,
                        message: `${name} is not the name that the terminology gives ${code}.`,
                        fix: `Take ${code} and ${name} from terms with the same NCI code.`,
                        expected: (row) => pairs.nameFor(row),
                    });
                }
            }
            for (const [part, per, variable] of [
                [SEVERAL_NAMES, code, name],
                [SEVERAL_CODES, name, code],
            ]) {
                const { rows, values } = conflictsIn(dataset, [per], variable, dataset.filled(code, name));
                const message = `Records with the same ${per} have different values of ${variable}.`;
                report(rows, { part, variables, message, fix: `Use one ${variable} for each ${per}.`, values });
            }
        },
    });
}
const testCodeNameMismatch = pairedVariables('--TESTCD', '--TEST', {
    id: 'test-code-name-mismatch',
    references: {
        fda: ['FDAB009'],
        p21: [{ id: 'SD0040', parts: [SEVERAL_NAMES] }, { id: 'SD1043', parts: [SEVERAL_CODES] }, ...PUBLISHED_PAIRS],
        core: [{ id: 'CORE-000303', parts: ONE_TO_ONE }],
        legacy: [{ id: 'ASTR-FDAB009', parts: ONE_TO_ONE }],
    },
    scope: { classes: ['FINDINGS'] },
});
const parameterCodeNameMismatch = pairedVariables('--PARMCD', '--PARM', {
    id: 'parameter-code-name-mismatch',
    references: {
        fda: ['FDAB009'],
        p21: [{ id: 'SD1069', parts: [SEVERAL_NAMES] }, { id: 'SD1070', parts: [SEVERAL_CODES] }, ...PUBLISHED_PAIRS],
        cdisc: [{ id: 'CG0307', domains: ['TS'], parts: ONE_TO_ONE }],
        core: [{ id: 'CORE-000179', domains: ['TS'], parts: ONE_TO_ONE }],
    },
    scope: { domains: ['TS', 'TX', 'DI', 'OI'] },
});

;// CONCATENATED MODULE: ./rules/terminology/summary.ts



const TS = { domains: ['TS'] };
const CLINICAL_TS = { ...CLINICAL, ...TS };
/** SDTMIG 3.1.3 brought TSVALNF, TSVALCD, TSVCDREF and TSVCDVER. */
const CODED_TS = { ...TS, since: '3.1.3' };
function recordsOf(ts, ...parameters) {
    return ts.where('TSPARMCD', (0,authoring/* oneOf */.yL)(parameters));
}
function hasValue(ts, parameter, value) {
    return !recordsOf(ts, parameter).and(ts.where('TSVAL', (0,authoring/* equals */.aI)(value))).isEmpty;
}
/** The records whose TSVAL is the code or the name of a null flavor. */
function nullFlavorValues(ts) {
    const spellings = new Set(Object.entries(NULL_FLAVORS).flatMap(([code, name]) => [code, name.toUpperCase()]));
    return ts.text('TSVAL').where((value) => spellings.has(value.toUpperCase()));
}
/** Citations from a publisher's id for each parameter, where a finding's part is its parameter. */
function byParameter(ids) {
    const entries = Object.entries(ids);
    return [...new Set(Object.values(ids))].map((id) => ({
        id,
        parts: entries.filter(([, own]) => own === id).map(([parameter]) => parameter),
    }));
}

;// CONCATENATED MODULE: ./rules/terminology/summary-codes.ts









/** The terminology that codes each parameter, and how TSVCDREF may name it. */
const summary_codes_REFERENCES = [
    { title: 'SNOMED', pattern: /SNOMED/i, parameters: ['INDIC', 'TDIGRP'] },
    { title: 'UNII', pattern: /UNII|SRS/i, parameters: ['COMPTRT', 'CURTRT', 'TRT'] },
    // MED-RT took over from NDF-RT.
    { title: 'MED-RT', pattern: /(MED|NDF)[ -]?RT/i, parameters: ['PCLAS'] },
    { title: 'ISO 3166 or GENC', pattern: /ISO[ -]?3166|GENC/i, parameters: ['FCNTRY'] },
];
/** Terminologies that are cited by release. The identifiers of UNII, MED-RT, ISO and the registries are permanent. */
const VERSIONED = /^(CDISC|SNOMED|MEDDRA|LOINC|WHO ?D)/i;
const valueCodeMismatch = (0,authoring/* defineRule */.Km)({
    id: 'ts-value-code-mismatch',
    description: 'TSVALCD is the code of the term in TSVAL.',
    category: 'TERMINOLOGY',
    severity: 'ERROR',
    fix: 'Take TSVAL and TSVALCD from one term of the terminology that TSVCDREF names.',
    references: {
        fda: ['FDAB009'],
        p21: [
            { id: 'CT2006', parts: ['different terms'] },
            { id: 'SD1278', parts: ['several codes'] },
        ],
        cdisc: [{ id: 'CG0265', parts: ['several codes', 'several values'] }],
        core: [{ id: 'CORE-000152', parts: ['several codes', 'several values'] }],
    },
    level: 'dataset',
    scope: { ...CODED_TS, variables: ['TSVAL', 'TSVALCD'] },
    evaluate(context) {
        const { dataset: ts, report } = context;
        const coded = ts.filled('TSVAL', 'TSVALCD');
        const wrong = reportWrongCodes(coded, context);
        for (const [part, per, variable] of [
            ['several codes', 'TSVAL', 'TSVALCD'],
            ['several values', 'TSVALCD', 'TSVAL'],
        ]) {
            // PLACEBO has one code as a type of control, and another as a substance.
            const { rows, values } = conflictsIn(ts, ['TSVCDREF', per], variable, coded);
            const details = {
                part,
                variables: ['TSVALCD', 'TSVAL', 'TSPARMCD'],
                message: `Records with the same ${per} have different values of ${variable}.`,
                fix: `Use one ${variable} for each ${per} of a terminology.`,
                values,
            };
            // Two concepts can share a name, and one concept have two, so only a code known to be wrong makes it certain.
            const certain = rows.and(ts.groupBy(['TSVCDREF', per]).having(wrong));
            report(certain, details);
            report(rows.except(certain), { ...details, severity: 'WARNING' });
        }
    },
});
/** Reports and returns the records whose value is a term of CDISC's, and whose code is not that term's. */
function reportWrongCodes(coded, context) {
    const { dataset: ts, standard, report } = context;
    const [values, codes] = [ts.text('TSVAL'), ts.text('TSVALCD')];
    const fromCdisc = coded.and(ts.where('TSVCDREF', (0,authoring/* matches */.cK)(/^$|CDISC|NCI/i)));
    const codesOf = (codelists, value) => publishedTerms(codelists, value).map(({ code }) => code);
    return coverageOf('TSVAL', context).reduce((found, { rows, vocabulary }) => {
        const codelists = vocabulary?.codelists ?? [];
        const isWrong = (value, code) => {
            const right = codesOf(codelists, value);
            if (right.length === 0 || right.includes(code))
                return false;
            return !codesOf(verdict_inOtherReleases(codelists, standard), value).includes(code);
        };
        const wrong = values.whereBeside(codes, isWrong, rows.and(fromCdisc));
        report(wrong, {
            part: 'different terms',
            variables: ['TSVALCD', 'TSVAL', 'TSPARMCD'],
            message: 'TSVALCD is not the NCI code of the term in TSVAL.',
            fix: 'Set TSVALCD to the code of the term, or correct TSVAL.',
            expected: (row) => codesOf(codelists, values.at(row))[0] ?? null,
        });
        return found.or(wrong);
    }, ts.none);
}
const referenceWrong = (0,authoring/* defineRule */.Km)({
    id: 'ts-reference-terminology-wrong',
    description: 'Treatments are coded with UNII, their class with MED-RT, conditions with SNOMED CT and countries with ISO 3166 or GENC.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: "Code the value with the parameter's terminology, and name that in TSVCDREF.",
    references: {
        fda: ['FDAB011'],
        p21: byParameter({
            INDIC: 'SD2240',
            CURTRT: 'SD2241',
            TRT: 'SD2242',
            PCLAS: 'SD2243',
            FCNTRY: 'SD2244',
            COMPTRT: 'SD2256',
            TDIGRP: 'SD2266',
        }),
        cdisc: byParameter({
            INDIC: 'CG0458',
            CURTRT: 'CG0444',
            TRT: 'CG0444',
            PCLAS: 'CG0455',
            FCNTRY: 'CG0456',
            COMPTRT: 'CG0444',
            TDIGRP: 'CG0458',
        }),
    },
    level: 'dataset',
    scope: { ...CLINICAL, ...CODED_TS },
    needs: { variables: ['TSPARMCD', 'TSVAL', 'TSVCDREF'] },
    evaluate({ dataset: ts, report }) {
        const judged = ts
            .filled('TSVAL')
            .except(ts.where('TSVAL', (0,authoring/* matches */.cK)(/^(NONE|PLACEBO|HEALTHY \w+)$/i)))
            .except(ts.blank('TSVCDREF').and(ts.filled('TSVCDVER')));
        const uncoded = ts.blank('TSVALCD', 'TSVCDREF');
        for (const { title, pattern, parameters } of summary_codes_REFERENCES) {
            const others = judged.except(ts.where('TSVCDREF', (0,authoring/* matches */.cK)(pattern)));
            for (const parameter of parameters) {
                const rows = recordsOf(ts, parameter).and(others);
                const details = {
                    part: parameter,
                    variables: ['TSVCDREF', 'TSPARMCD', 'TSVALCD'],
                    fix: `Code the value with ${title} and name that in TSVCDREF, or say in the reviewer's guide why you cannot.`,
                    expected: title,
                };
                report(rows.except(uncoded), { ...details, message: `TSVCDREF of ${parameter} is not ${title}.` });
                // A new drug or a narrow diagnosis may have no code.
                report(rows.and(uncoded), {
                    ...details,
                    severity: 'NOTICE',
                    message: `${parameter} is not coded with ${title}.`,
                });
            }
        }
    },
});
const versionWithoutReference = populatedWith({
    id: 'ts-version-without-reference',
    severity: 'WARNING',
    references: { p21: ['SD1268'], cdisc: ['CG0266'] },
    scope: CODED_TS,
    when: ['TSVCDVER'],
    then: 'TSVCDREF',
});
const referenceWithoutVersion = recordRule({
    id: 'ts-reference-without-version',
    description: 'Where TSVCDREF names a terminology that has releases, TSVCDVER names the release.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1260'], cdisc: ['CG0267'] },
    scope: { ...CODED_TS, variables: ['TSVCDREF'] },
    variables: ['TSVCDVER', 'TSVCDREF'],
    message: 'TSVCDVER is blank, but TSVCDREF names a terminology that has releases.',
    fix: 'Give the release in TSVCDVER, such as 2025-03-28.',
    faulty: (ts) => ts
        .blank('TSVCDVER')
        .and(ts.filled('TSVAL'))
        .and(ts.where('TSVCDREF', (0,authoring/* matches */.cK)(VERSIONED))),
});

;// CONCATENATED MODULE: ./rules/terminology/conditional-parameters.ts


const conditional_parameters_INTERVENTIONAL = ['STYPE', 'INTERVENTIONAL'];
/** The parameters that are owed only where another has some value. */
const CONDITIONS = new Map([
    ['CURTRT', ['ADDON', 'Y']],
    ['INTMODEL', conditional_parameters_INTERVENTIONAL],
    ['INTTYPE', conditional_parameters_INTERVENTIONAL],
    ['PCLAS', conditional_parameters_INTERVENTIONAL],
    ['TDIGRP', ['HLTSUBJI', 'N']],
    ['TINDTP', conditional_parameters_INTERVENTIONAL],
    ['TRT', conditional_parameters_INTERVENTIONAL],
]);
/** The ids for a conditional parameter that has no value, be its record absent or null. */
const CONDITIONAL_P21 = {
    TDIGRP: 'SD1307',
    CURTRT: 'SD1308',
    TRT: 'SD1309',
    INTMODEL: 'SD1310',
    INTTYPE: 'SD1311',
    PCLAS: 'SD1312',
};
const CONDITIONAL_CDISC = {
    TDIGRP: 'CG0273',
    CURTRT: 'CG0275',
    TRT: 'CG0276',
    INTMODEL: 'CG0277',
    INTTYPE: 'CG0278',
    PCLAS: 'CG0279',
};
function isOwed(ts, parameter) {
    const condition = CONDITIONS.get(parameter);
    if (condition && !hasValue(ts, ...condition))
        return false;
    if (parameter !== 'PCLAS')
        return true;
    // A device or a procedure has no pharmacologic class.
    const types = ts.text('TSVAL').valuesIn(recordsOf(ts, 'INTTYPE').and(ts.filled('TSVAL')));
    return types.length === 0 || types.some((0,authoring/* oneOf */.yL)(['DRUG', 'BIOLOGIC', 'COMBINATION PRODUCT']));
}
function because(parameter) {
    const condition = CONDITIONS.get(parameter);
    return condition ? `, although ${condition[0]} is ${condition[1]}` : '';
}

;// CONCATENATED MODULE: ./rules/terminology/summary-parameters.ts




/** The parameters that the guide asks for, with Pinnacle 21's id for the absence of each. SSTDTC is a rejection criterion. */
const GUIDE_PARAMETERS = {
    ACTSUB: 'SD2234',
    ADAPT: 'SD2225',
    ADDON: 'SD2201',
    AGEMAX: 'SD2202',
    AGEMIN: 'SD2203',
    CURTRT: 'SD2216',
    DCUTDESC: 'SD2227',
    DCUTDTC: 'SD2226',
    FCNTRY: 'SD2224',
    HLTSUBJI: 'SD2235',
    INTMODEL: 'SD2228',
    INTTYPE: 'SD2231',
    LENGTH: 'SD2204',
    NARMS: 'SD2229',
    OBJPRIM: 'SD2217',
    OUTMSPRI: 'SD2222',
    PCLAS: 'SD2223',
    PLANSUB: 'SD2205',
    RANDOM: 'SD2206',
    REGID: 'SD2221',
    SENDTC: 'SD2233',
    SEXPOP: 'SD2207',
    SPONSOR: 'SD2218',
    STOPRULE: 'SD2208',
    STYPE: 'SD2230',
    TBLIND: 'SD2209',
    TCNTRL: 'SD2210',
    TDIGRP: 'SD2211',
    TINDTP: 'SD2212',
    TITLE: 'SD2213',
    TPHASE: 'SD2214',
    TRT: 'SD2219',
    TTYPE: 'SD2215',
};
/** Those that FDA's Technical Conformance Guide adds. */
const FDA_PARAMETERS = {
    EXTTIND: 'SD2273',
    NCOHORT: 'SD2274',
    OBJSEC: 'SD2275',
    ONGOSIND: 'SD2287',
    PDPSTIND: 'SD2276',
    PDSTIND: 'SD2277',
    PIPIND: 'SD2278',
    RDIND: 'SD2279',
    SDTIGVER: 'SD2280',
    SDTMVER: 'SD2281',
    THERAREA: 'SD2282',
};
const SINGLE_PARAMETERS = {
    ADDON: 'SD1214',
    AGEMAX: 'SD1216',
    AGEMIN: 'SD1218',
    LENGTH: 'SD1220',
    NARMS: 'SD1227',
    PLANSUB: 'SD1222',
    RANDOM: 'SD1224',
    SEXPOP: 'SD1225',
};
const parameterMissing = (0,authoring/* defineRule */.Km)({
    id: 'ts-parameter-missing',
    description: 'TS has a record for each parameter that the guide and FDA ask of a clinical study.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Add a record for the parameter. Where it has no value, leave TSVAL blank and give the reason in TSVALNF.',
    references: {
        fda: ['FDAB011'],
        p21: [...byParameter({ ...GUIDE_PARAMETERS, ...FDA_PARAMETERS }), ...byParameter(CONDITIONAL_P21)],
        cdisc: [{ id: 'CG0287', parts: Object.keys(GUIDE_PARAMETERS) }, ...byParameter(CONDITIONAL_CDISC)],
    },
    level: 'domain',
    scope: CLINICAL_TS,
    needs: { variables: ['TSPARMCD'], datasets: { TS: [] } },
    evaluate({ dataset: ts, report, skip }) {
        const missing = Object.keys({ ...GUIDE_PARAMETERS, ...FDA_PARAMETERS }).filter((parameter) => recordsOf(ts, parameter).isEmpty && isOwed(ts, parameter));
        if (missing.length > 0 && missing.length <= ts.blank('TSPARMCD').count) {
            skip('TS has records without TSPARMCD');
            return;
        }
        for (const parameter of missing) {
            report(ts, {
                part: parameter,
                variables: ['TSPARMCD'],
                message: `TS has no record for ${parameter}${because(parameter)}.`,
                fix: 'Add a record for the parameter. Where it has no value, leave TSVAL blank and give the reason in TSVALNF.',
                expected: parameter,
            });
        }
    },
});
const conditionalValueMissing = (0,authoring/* defineRule */.Km)({
    id: 'ts-conditional-value-missing',
    description: 'A parameter that another calls for, such as TRT in an interventional study, has a value.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Give the parameter a TSVAL in place of its null flavor, or correct the parameter that calls for it.',
    references: { p21: byParameter(CONDITIONAL_P21), cdisc: byParameter(CONDITIONAL_CDISC) },
    level: 'domain',
    scope: CLINICAL_TS,
    needs: { variables: ['TSPARMCD', 'TSVAL'] },
    evaluate({ dataset: ts, report }) {
        for (const parameter of Object.keys(CONDITIONAL_P21)) {
            const records = recordsOf(ts, parameter);
            if (!isOwed(ts, parameter) || !records.and(ts.filled('TSVAL')).isEmpty)
                continue;
            report(records.and(ts.filled('TSVALNF')), {
                part: parameter,
                // A new drug may have no established class.
                severity: parameter === 'PCLAS' ? 'NOTICE' : 'WARNING',
                variables: ['TSVAL', 'TSPARMCD', 'TSVALNF'],
                message: `${parameter} has no value${because(parameter)}.`,
                fix: `Give ${parameter} a TSVAL in place of its null flavor, or explain it in the reviewer's guide.`,
            });
        }
    },
});
const diagnosisForHealthySubjects = recordRule({
    id: 'ts-diagnosis-for-healthy-subjects',
    description: 'A study of healthy subjects has no diagnosis group.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    references: { p21: ['SD1306'], cdisc: ['CG0272'] },
    scope: { ...CLINICAL_TS, since: '3.1.3' },
    variables: ['TSVAL', 'TSPARMCD'],
    message: 'TDIGRP names a diagnosis, although HLTSUBJI is Y.',
    fix: 'Leave TSVAL of TDIGRP blank with TSVALNF "NA", or correct HLTSUBJI.',
    faulty: (ts) => hasValue(ts, 'HLTSUBJI', 'Y')
        ? recordsOf(ts, 'TDIGRP')
            .and(ts.filled('TSVAL'))
            .except(ts.where('TSVAL', (0,authoring/* matches */.cK)(/\bHEALTHY\b/i)))
        : ts.none,
});
const parameterRepeated = (0,authoring/* defineRule */.Km)({
    id: 'ts-parameter-repeated',
    description: `${(0,authoring/* listed */.KE)(Object.keys(SINGLE_PARAMETERS))} each have one record in TS.`,
    category: 'FDA_BUSINESS',
    // A study in several parts may give one value for each.
    severity: 'WARNING',
    fix: 'Keep one record, with the value for the study as a whole.',
    references: { fda: ['FDAB011'], p21: byParameter(SINGLE_PARAMETERS) },
    level: 'domain',
    scope: CLINICAL_TS,
    needs: { variables: ['TSPARMCD'] },
    evaluate({ dataset: ts, report }) {
        for (const parameter of Object.keys(SINGLE_PARAMETERS)) {
            report(ts.groupBy(['TSPARMCD']).duplicates(recordsOf(ts, parameter)), {
                part: parameter,
                variables: ['TSPARMCD', 'TSVAL'],
                message: `${parameter} has more than one record.`,
                fix: 'Keep one record, with the value for the study as a whole.',
            });
        }
    },
});
const summary_parameters_sequenceRepeated = recordRule({
    id: 'ts-sequence-repeated',
    description: 'TSSEQ is unique within a parameter.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    references: { p21: ['SD1038'], cdisc: ['CG0268'], core: ['CORE-000154'] },
    scope: TS,
    variables: ['TSSEQ', 'TSPARMCD'],
    message: 'Records with the same TSPARMCD have the same TSSEQ.',
    fix: "Number each parameter's records 1, 2, 3 and so on.",
    faulty: (ts) => ts.groupBy(['TSPARMCD', 'TSSEQ']).duplicates(ts.filled('TSPARMCD', 'TSSEQ')),
});
const ageAndAgeRange = recordRule({
    id: 'ts-age-and-age-range',
    description: "TS gives the subjects' age as AGE or as the range AGETXT, not as both.",
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    references: { fda: ['FDAB011'], core: ['CORE-000736'] },
    scope: TS,
    variables: ['TSPARMCD', 'TSVAL'],
    message: 'TS has both AGE and AGETXT.',
    fix: 'Keep AGE if all subjects are of one age, and otherwise AGETXT.',
    faulty: (ts) => recordsOf(ts, 'AGE').isEmpty || recordsOf(ts, 'AGETXT').isEmpty
        ? ts.none
        : recordsOf(ts, 'AGE', 'AGETXT').and(ts.filled('TSVAL')),
});

;// CONCATENATED MODULE: ./rules/terminology/summary-values.ts






const FORMATS = [
    {
        title: 'an ISO 8601 duration',
        example: 'P18Y or P12W',
        accepts: (value) => (0,authoring/* parseDuration */.E9)(value)?.isNegative === false,
        demanded: ['AGEMAX', 'AGEMIN', 'LENGTH'],
        customary: ['CRMDUR', 'SDMDUR', 'DOSDUR', 'INTSAC', 'RECSAC', 'SLENGTH', 'TRMSAC'],
    },
    {
        title: 'an ISO 8601 date',
        example: '2025-03-28',
        accepts: (value) => (0,authoring/* parseDate */._U)(value) !== null,
        demanded: ['DCUTDTC', 'SENDTC'],
        customary: ['DOSENDTC', 'DOSSTDTC', 'EXPENDTC', 'EXPSTDTC', 'STENDTC'],
    },
    {
        title: 'a whole number',
        example: '120',
        accepts: (0,authoring/* numberThat */.R4)((number) => Number.isInteger(number) && number >= 0),
        demanded: ['ACTSUB', 'NARMS', 'PLANSUB'],
        customary: ['NCOHORT'],
    },
    {
        title: 'a number from 0 to 1',
        example: '0.67',
        accepts: (0,authoring/* numberThat */.R4)((number) => number >= 0 && number <= 1),
        demanded: [],
        customary: ['RANDQT'],
    },
];
const FORMAT_P21 = byParameter({
    ACTSUB: 'SD2249',
    AGEMAX: 'SD1215',
    AGEMIN: 'SD1217',
    DCUTDTC: 'SD2245',
    LENGTH: 'SD1219',
    NARMS: 'SD2246',
    PLANSUB: 'SD1221',
    RANDQT: 'SD1269',
    SENDTC: 'SD2248',
});
const FORMAT_CDISC = byParameter({
    ACTSUB: 'CG0457',
    AGEMAX: 'CG0270',
    AGEMIN: 'CG0438',
    DCUTDTC: 'CG0283',
    LENGTH: 'CG0439',
    NARMS: 'CG0284',
    PLANSUB: 'CG0440',
    RANDQT: 'CG0280',
    SENDTC: 'CG0286',
});
const FORMATTED = FORMATS.flatMap(({ demanded, customary }) => [...demanded, ...customary]);
/** A null flavor in place of a formatted value is both faults at once, and is reported with the format. */
const asNullFlavor = (parameter) => `${parameter} null flavor`;
const withNullFlavors = (citations) => citations.map(({ id, parts = [] }) => ({ id, parts: [...parts, ...parts.map(asNullFlavor)] }));
/** The study start date is a rejection criterion. */
const START_DATES = ['SSTDTC', 'STSTDTC'];
const valueFormat = (0,authoring/* defineRule */.Km)({
    id: 'ts-value-format',
    description: 'In TS, ages and lengths are ISO 8601 durations, dates are ISO 8601 dates, and counts are whole numbers.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: "Write TSVAL in the parameter's format. Where there is no value, leave it blank and fill in TSVALNF.",
    references: {
        fda: [{ id: 'FDAB034', parts: ['partial end date'] }],
        p21: [...withNullFlavors(FORMAT_P21), ...incidental({ id: 'SD1297', parts: FORMATTED.map(asNullFlavor) })],
        cdisc: [...withNullFlavors(FORMAT_CDISC), { id: 'CG0291', parts: FORMATTED.map(asNullFlavor) }],
        core: withNullFlavors(byParameter({ AGEMAX: 'CORE-000294' })),
    },
    level: 'dataset',
    scope: TS,
    needs: { variables: ['TSPARMCD', 'TSVAL'] },
    evaluate({ dataset: ts, standard, report }) {
        // SDTMIG 3.1.2 leaves these values to the sponsor's wording, and its example gives ages as plain numbers.
        const isFreeText = standard.name === 'sdtmig' && !standard.isAtLeast('3.1.3');
        const variables = ['TSVAL', 'TSPARMCD'];
        const nullFlavors = nullFlavorValues(ts);
        for (const { title, example, accepts, demanded, customary } of FORMATS) {
            const malformed = ts.text('TSVAL').where((value) => value !== '' && !accepts(value));
            for (const parameter of [...demanded, ...customary]) {
                const rows = recordsOf(ts, parameter).and(malformed);
                const severity = isFreeText ? 'NOTICE' : demanded.includes(parameter) ? 'ERROR' : 'WARNING';
                const details = { severity, variables, message: `TSVAL of ${parameter} is not ${title}.`, expected: title };
                report(rows.except(nullFlavors), { ...details, part: parameter, fix: `Write it like ${example}.` });
                report(rows.and(nullFlavors), {
                    ...details,
                    part: asNullFlavor(parameter),
                    fix: 'Leave TSVAL blank, and put the code of the null flavor in TSVALNF.',
                });
            }
        }
        report(recordsOf(ts, 'SENDTC', 'STENDTC').and(ts.dates('TSVAL').where((date) => date?.day === null)), {
            part: 'partial end date',
            severity: 'WARNING',
            variables,
            message: 'The study end date lacks its year, month or day.',
            fix: 'Give the whole date.',
            expected: 'YYYY-MM-DD',
        });
    },
});
const nullFlavorAsValue = recordRule({
    id: 'ts-null-flavor-as-value',
    description: 'A null flavor is in TSVALNF, not in TSVAL.',
    category: 'TERMINOLOGY',
    // Words such as "Other" can be meant as text.
    severity: 'WARNING',
    references: { p21: ['SD1297'], cdisc: ['CG0291'] },
    scope: CODED_TS,
    variables: ['TSVAL', 'TSPARMCD'],
    message: 'TSVAL holds a null flavor.',
    fix: 'Leave TSVAL blank, and put the code of the null flavor in TSVALNF.',
    // Where a parameter has a format or a codelist, that decides: NOT APPLICABLE is a term for TPHASE.
    faulty: (ts, { standard }) => nullFlavorValues(ts)
        .and(ts.blank('TSVALNF', 'TSVALCD'))
        .except(recordsOf(ts, ...FORMATTED, ...START_DATES, ...COUNTRY_PARAMETERS, ...PARAMETER_CODELISTS[standard.name].keys())),
});
const GIVE_VALUE = 'Fill in TSVAL, or give the reason in TSVALNF, such as "NA" or "UNK".';
const valueMissing = (0,authoring/* defineRule */.Km)({
    id: 'ts-value-missing',
    description: 'A record of TS has a value, or a null flavor that says why it has none.',
    category: 'PRESENCE',
    severity: 'ERROR',
    fix: GIVE_VALUE,
    references: { p21: ['SD2017', ...incidental(...byParameter(CONDITIONAL_P21))], cdisc: ['CG0259', 'CG0260'] },
    level: 'dataset',
    scope: {
        ...CODED_TS,
        // Where TSVAL is Required, a blank is a fault whatever TSVALNF holds.
        applies: ({ dataset, standard }) => dataset !== null && standard.describe(dataset).variable('TSVAL')?.core !== 'Req',
    },
    needs: { variables: ['TSVAL'] },
    evaluate({ dataset: ts, standard, report }) {
        const rows = ts
            .blank('TSVAL', 'TSVALNF', 'TSVAL1')
            .except(recordsOf(ts, standard.name === 'sendig' ? 'STSTDTC' : 'SSTDTC'));
        const details = {
            variables: ['TSVAL', 'TSVALNF', 'TSPARMCD'],
            message: 'TSVAL and TSVALNF are both blank.',
            fix: GIVE_VALUE,
        };
        const owed = Object.keys(CONDITIONAL_P21).filter((parameter) => isOwed(ts, parameter));
        reportWith(report, rows, details, () => Object.fromEntries(owed.map((parameter) => [parameter, recordsOf(ts, parameter)])));
    },
});
const valueWithNullFlavor = (0,authoring/* defineRule */.Km)({
    id: 'ts-value-with-null-flavor',
    description: 'TSVALNF is filled only where TSVAL is blank.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Clear TSVALNF where there is a value, and TSVAL where there is none.',
    references: {
        p21: ['SD2018'],
        cdisc: ['CG0259', 'CG0260', { id: 'CG0649', parts: ['value'] }],
        core: [{ id: 'CORE-000041', parts: ['value'] }],
    },
    level: 'dataset',
    scope: { ...CODED_TS, variables: ['TSVAL', 'TSVALNF'] },
    evaluate({ dataset: ts, report }) {
        const filled = ts.filled('TSVAL', 'TSVALNF');
        // NA is also a term of several codelists, and then belongs in TSVAL.
        const nullFlavors = nullFlavorValues(ts).except(ts.where('TSVAL', (0,authoring/* matches */.cK)(/^(NA|NOT APPLICABLE)$/i)));
        const details = { variables: ['TSVALNF', 'TSVAL', 'TSPARMCD'], message: 'TSVAL and TSVALNF are both filled.' };
        report(filled.except(nullFlavors), {
            ...details,
            part: 'value',
            fix: 'Clear TSVALNF, or TSVAL if it is no real value.',
        });
        report(filled.and(nullFlavors), {
            ...details,
            part: 'null flavor',
            fix: 'Clear TSVAL, which holds a null flavor.',
        });
    },
});
const continuationWithoutStart = (0,authoring/* defineRule */.Km)({
    id: 'ts-value-continuation-gap',
    description: 'A long value starts in TSVAL and goes on in TSVAL1, TSVAL2 and so on, without a gap.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Put the first 200 characters in TSVAL, the next in TSVAL1, and so on.',
    references: {
        cdisc: [{ id: 'CG0261', parts: ['start'] }],
        core: [{ id: 'CORE-000151', parts: ['start'] }],
    },
    level: 'dataset',
    scope: { ...TS, applies: ({ dataset }) => dataset?.variables.some(({ name }) => /^TSVAL\d+$/.test(name)) ?? false },
    needs: { variables: ['TSVAL'] },
    evaluate({ dataset: ts, report }) {
        for (const { name } of ts.variables.filter((variable) => /^TSVAL[1-9]\d*$/.test(variable.name))) {
            const previous = name === 'TSVAL1' ? 'TSVAL' : `TSVAL${Number(name.slice('TSVAL'.length)) - 1}`;
            report(ts.filled(name).and(ts.blank(previous)), {
                part: previous === 'TSVAL' ? 'start' : 'middle',
                variables: [previous, name, 'TSPARMCD'],
                message: `${previous} is blank, but ${name} is filled.`,
                fix: `Move the text of ${name} to ${previous}.`,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/terminology/index.ts







;// CONCATENATED MODULE: ./rules/timing/misspelt-date.ts

const misspelt_date_MONTHS = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
/** No valid value is near this long, and the patterns below need not be tried on a paragraph. */
const MAX_LENGTH = 80;
const UNKNOWN = /^(?:UNKN?|UN|UK|NK|U{2,4}|X{2,4}|\?{2,4}|0{2,4}|--)$/;
const TIME = /(?:T|:| +)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? ?([AP]M)?(Z|[+-]\d\d:\d\d)?$/;
const ISO_SHAPE = /^\d{4}-\d\d(?:-\d\d(?:T\d\d(?::\d\d(?::\d\d(?:\.\d+)?)?)?)?)?$/;
/** Why a value that `parseDate` refuses is no ISO 8601 date, and what it was meant to be. */
function diagnoseDate(value) {
    if (value.length > MAX_LENGTH)
        return { fault: 'other', iso: null };
    const text = value.trim().toUpperCase();
    if ((0,authoring/* parseDate */._U)(text))
        return { fault: 'other', iso: text };
    if (ISO_SHAPE.test(text) && !text.endsWith('-00'))
        return { fault: 'impossible', iso: null };
    // Excel counts days from 1900 and SAS from 1960, so the number alone does not tell the date.
    if (/^(?:\d{5}(?:\.\d+)?|\d{10})$/.test(text))
        return { fault: 'serial', iso: null };
    const ends = text.split('/');
    if (ends.length === 2 && (0,authoring/* parseDate */._U)(ends.toReversed().join('/')) && ends.every((end) => (0,authoring/* parseDate */._U)(end))) {
        return { fault: 'backwards', iso: null };
    }
    const time = TIME.exec(text);
    const { fault, iso } = diagnoseDay(text.slice(0, time?.index).replace(/(?<=\d)T$/, ''), time !== null);
    const whole = iso === null || time === null ? iso : `${iso}T${isoTime(time)}`;
    return {
        fault: fault === 'other' && iso !== null && time?.[0].startsWith(' ') ? 'space' : fault,
        iso: whole !== null && (0,authoring/* parseDate */._U)(whole) ? whole : null,
    };
}
function diagnoseDay(text, hasTime) {
    const written = (fault, year = '', month = '', day = '') => ({
        fault,
        iso: isoDay([year, month, day], hasTime),
    });
    const basic = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
    if (basic)
        return written('unseparated', basic[1], basic[2], basic[3]);
    const yearFirst = /^(\d{4})(?:([-/.])(\w{1,3}|\?\?|--?)(?:\2(\w{1,3}|\?\?|--?))?)?-?$/.exec(text);
    if (yearFirst) {
        const [, year, separator = '-', month = '', day = ''] = yearFirst;
        if ([month, day].some((part) => part === '-' || UNKNOWN.test(part)))
            return written('placeholder', year, month, day);
        if (monthNumber(month))
            return written('month-name', year, monthNumber(month), day);
        // A number alone, such as 2024.1, need not be a date at all.
        if (separator === '-' || day !== '')
            return written(separator === '-' ? 'other' : 'regional', year, month, day);
    }
    return diagnoseNamedMonth(text, hasTime) ?? diagnoseRegional(text, hasTime) ?? { fault: 'other', iso: null };
}
/** 15MAY2025, 15-May-25, UNMAY2025, May 15, 2025. */
function diagnoseNamedMonth(text, hasTime) {
    const match = /^(?<day>\d\d?|UNK?|UK|NK|XX)?[-/ ]?(?<month>[A-Z]{3,9})[-/ ]?(?<year>\d{4}|\d\d)$/.exec(text) ??
        /^(?<month>[A-Z]{3,9}) (?<day>\d\d?),? (?<year>\d{4})$/.exec(text);
    const { year = '', month = '', day = '' } = match?.groups ?? {};
    const number = UNKNOWN.test(month) ? month : monthNumber(month);
    return number ? { fault: 'month-name', iso: isoDay([year, number, day], hasTime) } : undefined;
}
/** 01/02/2024 is 1 February in London and 2 January in Boston; 25/02/2024 can be read only one way. */
function diagnoseRegional(text, hasTime) {
    const match = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text);
    if (!match)
        return undefined;
    const [, first = '', , second = '', year = ''] = match;
    const readings = new Set([isoDay([year, first, second], hasTime), isoDay([year, second, first], hasTime)]);
    const [iso = null, rival] = [...readings].filter((reading) => reading !== null);
    return { fault: 'regional', iso: rival === undefined ? iso : null };
}
function monthNumber(name) {
    const index = name.length < 3 ? -1 : misspelt_date_MONTHS.findIndex((month) => month.startsWith(name));
    return index < 0 ? undefined : String(index + 1);
}
/** Null where the parts make no date, as with a year that lacks its century. */
function isoDay(parts, hasTime) {
    const full = parts.map((part) => (['', '-'].includes(part) || UNKNOWN.test(part) ? '-' : part.padStart(2, '0')));
    const known = full.slice(0, full.findLastIndex((part) => part !== '-') + 1).join('-');
    if (parts[0]?.length !== 4 || !(0,authoring/* parseDate */._U)(known))
        return null;
    return hasTime ? full.join('-') : known;
}
function isoTime([, hour = '', minute = '', seconds = '', half, zone = '']) {
    const hours = half === undefined || Number(hour) > 12 ? Number(hour) : (Number(hour) % 12) + (half === 'PM' ? 12 : 0);
    return `${String(hours).padStart(2, '0')}:${minute}${seconds}${zone}`;
}

;// CONCATENATED MODULE: ./rules/timing/dates.ts


const FORM = 'YYYY-MM-DDThh:mm:ss, cut short after the last known part';
const EXPORT_AGAIN = 'Export the dates again from their source, and keep the column as text in any spreadsheet.';
/** Each message follows the variable's name. */
const WORDING = {
    serial: {
        message: 'is a serial number, as a spreadsheet or SAS stores a date, not ISO 8601 text.',
        fix: `${EXPORT_AGAIN} In SAS, use put(date, e8601da.).`,
    },
    regional: {
        message: 'is in a regional format, as a spreadsheet rewrites dates, not ISO 8601.',
        fix: `${EXPORT_AGAIN} Day and month cannot always be told apart afterwards.`,
    },
    space: {
        message: 'has a space between date and time, as a spreadsheet writes them, where ISO 8601 has a T.',
        fix: 'Join date and time with a T, and keep the column as text in any spreadsheet.',
    },
    'month-name': {
        message: 'names its month, as the SAS DATE9. format and spreadsheets do, which ISO 8601 does not allow.',
        fix: `Write ${FORM}. In SAS, use put(date, e8601da.).`,
    },
    unseparated: {
        message: 'has no hyphens, but SDTM uses only the extended format of ISO 8601.',
        fix: `Write ${FORM}.`,
    },
    placeholder: {
        message: 'has a placeholder for an unknown part, which ISO 8601 does not allow.',
        fix: 'Leave out unknown parts at the end (YYYY-MM), and write one hyphen for each before a known part (YYYY---DD).',
    },
    impossible: {
        message: 'has the form of ISO 8601, but is not a real date or time.',
        fix: 'Check the value against the source: day and month may be swapped. Midnight is T00:00 of the next day.',
    },
    backwards: {
        message: 'is an ISO 8601 interval that ends before it starts.',
        fix: 'Write the earlier date first.',
    },
    other: { message: 'is not an ISO 8601 date.', fix: `Write ${FORM}. Leave an unknown date blank.` },
};
const dateVariables = (dataset) => dataset.variables.map(({ name }) => name).filter((name) => name.endsWith('DTC'));
const dateInvalid = (0,authoring/* defineRule */.Km)({
    id: 'date-invalid',
    description: 'Every --DTC value is a real date, time or interval in ISO 8601.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: `Write ${FORM}.`,
    references: { p21: ['SD0003'], cdisc: ['CG0238'], core: ['CORE-000547'], legacy: ['ASTR-F001', 'ASTR-FDAB022'] },
    level: 'dataset',
    scope: { applies: ({ dataset }) => dataset !== null && dateVariables(dataset).length > 0 },
    evaluate({ dataset, report }) {
        for (const name of new Set(dateVariables(dataset))) {
            const dates = dataset.dates(name);
            if (dates.where((date) => date === null).except(dataset.blank(name)).isEmpty)
                continue;
            const text = dataset.text(name);
            const valid = new Set(dates.values.map((date) => date?.text));
            const diagnoses = text.map((value) => (value === '' || valid.has(value) ? null : diagnoseDate(value)));
            for (const [fault, { message, fix }] of Object.entries(WORDING)) {
                report(diagnoses.where((diagnosis) => diagnosis?.fault === fault), { variables: [name], message: `${name} ${message}`, fix, expected: (row) => diagnoses.at(row)?.iso ?? null });
            }
        }
    },
});

;// CONCATENATED MODULE: ./rules/timing/day-variables.ts


function cited(partnerships, authority) {
    return partnerships.flatMap((pair) => [pair[authority]].flat().map((id) => ({ id, variables: [pair.owed] })));
}
/** The absence of a Required or Expected variable is a finding of its own. */
function broken({ dataset, spec }, partnerships) {
    return partnerships.filter(({ given, owed }) => dataset.has(given) && !dataset.has(owed) && (spec.variable(owed)?.core ?? 'Perm') === 'Perm');
}
const studyDayVariableMissing = (0,authoring/* defineRule */.Km)({
    id: 'study-day-variable-missing',
    description: 'A dataset with --DTC, --STDTC or --ENDTC has its study day too.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Add --DY, --STDY or --ENDY, derived from the date and DM.RFSTDTC.',
    references: {
        p21: cited(DAYS_OF_DATES, 'p21'),
        fda: ['FDAB032', { id: 'FDAB016', variables: ['--DY'] }],
        core: [...cited(DAYS_OF_DATES, 'core'), { id: 'CORE-000793', variables: ['--DY'], parts: ['countable'] }],
    },
    level: 'dataset',
    // An associated person has no reference date to count from.
    scope: { anyVariable: DAYS_OF_DATES.map(({ given }) => given), exceptDomains: ['AP--'] },
    evaluate(context) {
        const { dataset, standard, report } = context;
        // Nor has a device.
        if (dataset.has('SPDEVID') && !dataset.has('USUBJID'))
            return;
        for (const { given, owed } of broken(context, DAYS_OF_DATES)) {
            const isCountable = dataset.dates(given).values.some((date) => date !== null && date.day !== null);
            report(dataset, {
                variables: [owed, given],
                message: `The dataset has ${given}, but not its study day ${owed}, which FDA asks for.`,
                fix: `Add ${owed}, derived from ${given} and DM.RFSTDTC.`,
                // Without one complete date, the variable would be blank throughout.
                ...(isCountable ? { part: 'countable', severity: severityOfFdaTiming(standard) } : { severity: 'NOTICE' }),
            });
        }
    },
});
const dateVariableMissing = (0,authoring/* defineRule */.Km)({
    id: 'date-variable-missing',
    description: 'A dataset with --DY, --STDY or --ENDY has the date that it is counted from.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Add --DTC, --STDTC or --ENDTC, or drop its study day.',
    references: {
        p21: cited(DATES_OF_DAYS, 'p21'),
        fda: ['FDAB032', 'FDAB038'],
        core: cited(DATES_OF_DAYS, 'core'),
    },
    level: 'dataset',
    scope: { anyVariable: DATES_OF_DAYS.map(({ given }) => given) },
    evaluate(context) {
        const { dataset, spec, standard, report } = context;
        for (const { given, owed } of broken(context, DATES_OF_DAYS)) {
            // SEND times records by their day alone, and SDTMIG 3.3 expects DSDY even where there is no DSDTC.
            const isUnused = spec.variable(given)?.core === 'Exp' && dataset.filled(given).isEmpty;
            report(dataset, {
                severity: standard.name === 'sendig' || isUnused ? 'NOTICE' : 'WARNING',
                variables: [owed, given],
                message: `The dataset has the study day ${given}, but not its date ${owed}.`,
                fix: `Add ${owed}, or drop ${given}.`,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/timing/durations.ts

/** Lengths of time, which cannot be negative. */
const LENGTHS = ['--DUR', '--PDUR', 'TDSTOFF', 'TDTGTPAI', 'TDMINPAI', 'TDMAXPAI'];
/** Times counted from a reference, negative before it. */
const OFFSETS = ['--ELTM', '--EVLINT', '--STINT', '--ENINT'];
/** SDTMIG 4.4.3 lets these be an interval, such as a date and the duration that follows it. */
const MAY_BE_INTERVALS = ['--DUR', '--EVLINT'];
function isValid(name, text) {
    if (text === '' || (0,authoring/* parseDuration */.E9)(text) !== null || (name === 'TDSTOFF' && text === '0'))
        return true;
    return MAY_BE_INTERVALS.includes(name) && (0,authoring/* parseDate */._U)(text)?.isInterval === true;
}
/** P-2D, with the sign inside, is no ISO 8601; but moving the sign of a length would not mend it. */
function hasInnerSign(text) {
    return /^P.*-/.test(text) && (0,authoring/* parseDuration */.E9)(text.replaceAll('-', '')) !== null;
}
function innerSigns(dataset, name) {
    return LENGTHS.includes(name) ? dataset.text(name).where(hasInnerSign) : dataset.none;
}
/** The duration that was meant, where only its case, spaces, sign or T are amiss. P5M and PT5M are both valid. */
function respelt(text) {
    const tidy = text.toUpperCase().replaceAll(' ', '');
    const signed = tidy.replace(/^\+/, '').replace(/^(PT?)-(?=[\d.]+[A-Z]$)/, '-$1');
    const candidates = [signed, signed.replace(/^(-?P(?:\d+D)?)(?=[\d.]+[HS])/, '$1T')];
    return candidates.find((candidate) => (0,authoring/* parseDuration */.E9)(candidate) !== null) ?? null;
}
const durationInvalid = (0,authoring/* defineRule */.Km)({
    id: 'duration-invalid',
    description: 'Durations, elapsed times and evaluation intervals are in ISO 8601.',
    category: 'FORMAT',
    severity: 'ERROR',
    fix: 'Write PnYnMnDTnHnMnS, leaving out the units not needed, or PnW.',
    references: {
        p21: [{ id: 'SD1301', variables: ['TDSTOFF'] }, 'SD1011'],
        cdisc: ['CG0238', { id: 'CG0376', variables: ['TDSTOFF'] }],
        core: [{ id: 'CORE-000548', variables: ['--DUR', ...OFFSETS] }],
    },
    level: 'dataset',
    scope: { anyVariable: [...LENGTHS, ...OFFSETS] },
    evaluate({ dataset, report }) {
        for (const name of [...LENGTHS, ...OFFSETS].filter((candidate) => dataset.has(candidate))) {
            const text = dataset.text(name);
            const sign = OFFSETS.includes(name) ? ' A time before the reference starts with a minus: -PT15M.' : '';
            report(text.where((value) => !isValid(name, value)).except(innerSigns(dataset, name)), {
                variables: [name],
                message: `${name} is not an ISO 8601 duration.`,
                fix: `Write PnYnMnDTnHnMnS, such as P3D or PT1H30M. Weeks (PnW) stand alone, and only the last unit may have decimals.${sign}`,
                expected: (row) => respelt(text.at(row)),
            });
        }
    },
});
const durationNegative = (0,authoring/* defineRule */.Km)({
    id: 'duration-negative',
    description: 'No duration is negative.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: 'Give the length of time without a sign.',
    references: {
        p21: [
            { id: 'SD0015', variables: ['--DUR'] },
            { id: 'SD1301', variables: ['TDSTOFF'] },
            { id: 'SD1011', parts: ['inner-sign'] },
        ],
        fda: ['FDAB040'],
        cdisc: [{ id: 'CG0376', variables: ['TDSTOFF'] }],
        core: [{ id: 'CORE-000305', variables: ['--DUR'] }],
    },
    level: 'dataset',
    scope: { anyVariable: LENGTHS },
    evaluate({ dataset, report }) {
        for (const name of LENGTHS.filter((candidate) => dataset.has(candidate))) {
            const details = {
                variables: [name],
                message: `${name} is negative.`,
                fix: `Give ${name} without a sign. If it was computed, check that the end is not before the start.`,
            };
            const negative = dataset.text(name).where((text) => (0,authoring/* parseDuration */.E9)(text)?.isNegative === true);
            report(negative, details);
            report(innerSigns(dataset, name), { ...details, part: 'inner-sign' });
        }
    },
});

;// CONCATENATED MODULE: ./rules/timing/epochs-by-date.ts


const elementsOf = new WeakMap();
/** A dataset's records, placed by their date in the elements of their subject. */
class EpochsByDate {
    #dates;
    #elements;
    constructor(dataset, date, se) {
        const elements = (0,remember/* remember */.k)(elementsOf, se, () => subjectElements(se));
        this.#dates = dataset.dates(date);
        this.#elements = dataset.join(se, ['USUBJID']).take(elements, []);
    }
    /**
     * The epochs of all the elements in which a record's date could lie: two on a boundary, more for a partial date, and
     * none without a valid date or outside the elements. An element without an epoch gives a blank.
     */
    at(row) {
        const date = this.#dates.at(row);
        const elements = date === null ? [] : this.#elements.at(row).filter((element) => mayHold(element, date));
        return [...new Set(elements.map(({ epoch }) => epoch))].sort();
    }
    /** Those of `rows` that lie in elements, all of which have an epoch, and none the record's own. */
    contradicting(epochs, rows) {
        const { codes: dateCodes, values: dates } = this.#dates;
        const { codes: subjectCodes, values: subjects } = this.#elements;
        const { codes: epochCodes, values: names } = epochs;
        return rows.filter((row) => {
            const date = dates[dateCodes[row] ?? 0] ?? null;
            if (date === null)
                return false;
            const own = names[epochCodes[row] ?? 0];
            let isPlaced = false;
            for (const element of subjects[subjectCodes[row] ?? 0] ?? []) {
                if (!mayHold(element, date))
                    continue;
                if (element.epoch === own || element.epoch === '')
                    return false;
                isPlaced = true;
            }
            return isPlaced;
        });
    }
}
function mayHold({ start, end }, date) {
    return !(0,authoring/* isAfter */.dS)(date, end) && !(0,authoring/* isBefore */.Y8)(date, start);
}
/** For each record of SE, all the elements of its subject. */
function subjectElements(se) {
    const [starts, ends, epochs] = [se.dates('SESTDTC'), se.dates('SEENDTC'), se.text('EPOCH')];
    return se.groupBy(['USUBJID']).fold(se.filled('USUBJID'), () => [], (elements, row) => {
        elements.push({ start: starts.at(row), end: ends.at(row), epoch: epochs.at(row) });
        return elements;
    });
}

;// CONCATENATED MODULE: ./rules/timing/span.ts
function span_isFindings(spec) {
    return spec.class === 'FINDINGS' || spec.class === 'FINDINGS ABOUT';
}
/** The variables that start what --ENDTC and --ENDY end. Findings have no start variables of their own. */
function startOf(spec) {
    return span_isFindings(spec) ? { date: '--DTC', day: '--DY' } : { date: '--STDTC', day: '--STDY' };
}
/** The records whose first study day is after their last. */
function reversedDays(dataset, spec) {
    const { day } = startOf(spec);
    if (!dataset.has(day) || !dataset.has('--ENDY'))
        return dataset.none;
    return dataset
        .numbers(day)
        .whereBeside(dataset.numbers('--ENDY'), (first, last) => first !== null && last !== null && first > last);
}

;// CONCATENATED MODULE: ./rules/timing/epochs.ts






/** Those of `rows` dated while the subject was in the trial: in an element of SE or, failing that, by DM's dates. */
function inTrial({ dataset, study }, date, rows) {
    if (dataset.domain === 'SE')
        return rows.except(dataset.where('ETCD', (0,authoring/* equals */.aI)('UNPLAN')));
    const se = study.domain('SE');
    if (se?.has('SESTDTC') && se.recordCount > 0) {
        const possible = new EpochsByDate(dataset, date, se);
        // Where SE has EPOCH but none for the element, that is the defect.
        return se.has('EPOCH')
            ? possible.contradicting(dataset.text('EPOCH'), rows)
            : rows.filter((row) => possible.at(row).length > 0);
    }
    const beyond = (order) => outOfOrder(dataset, study, order);
    const withoutConsent = subjectDate(dataset, study, 'RFICDTC').dates.where((consent) => consent === null);
    return rows
        .except(beyond({ date, notBefore: 'DM.RFICDTC' }))
        .except(beyond({ date, notBefore: 'DM.RFSTDTC' }).and(withoutConsent))
        .except(beyond({ date, notAfter: 'DM.RFPENDTC' }));
}
const epochBlank = (0,authoring/* defineRule */.Km)({
    id: 'epoch-blank',
    description: 'A record with a complete date during the trial has an EPOCH.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: "Derive EPOCH from the record's date and the subject's elements in SE.",
    references: { p21: ['SD1339', 'SD1477'], fda: ['FDAB022'] },
    level: 'dataset',
    // History and characteristics are of no epoch, and in DS it depends on the category.
    scope: {
        ...CLINICAL,
        classes: GENERAL_CLASSES,
        domains: ['SE', 'SM'],
        exceptDomains: ['DS', 'MH', 'SC', 'AP--'],
        variables: ['EPOCH'],
    },
    evaluate(context) {
        const { dataset, spec, report } = context;
        const blank = dataset.blank('EPOCH');
        if (blank.isEmpty)
            return;
        const { date } = startOf(spec);
        const dated = dataset.dates(date).where((value) => value !== null && value.day !== null);
        const rows = blank.and(dated).and(dataset.filled('USUBJID'));
        if (rows.isEmpty)
            return;
        const source = dataset.domain === 'SE' ? "the element's place in TA" : `${date} and the subject's elements in SE`;
        report(inTrial(context, date, rows), {
            variables: ['EPOCH', date],
            message: `EPOCH is blank, although ${date} is a complete date.`,
            fix: `Derive EPOCH from ${source}.`,
        });
    },
});
const epochDiffersFromElement = (0,authoring/* defineRule */.Km)({
    id: 'epoch-differs-from-element',
    description: "A record's EPOCH is that of the element which its subject was in on its date.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: "Derive EPOCH again from the record's date and SE, or correct the dates.",
    level: 'dataset',
    // A disposition event names the epoch that it ends, even when dated later; history names that of its collection.
    scope: { ...CLINICAL, classes: GENERAL_CLASSES, exceptDomains: ['DS', 'MH', 'AP--'], variables: ['EPOCH'] },
    needs: { variables: ['USUBJID'], datasets: { SE: ['USUBJID', 'SESTDTC', 'SEENDTC'] } },
    evaluate({ dataset, spec, study, domain, report, skip }) {
        const se = domain('SE');
        if (!se.has('EPOCH')) {
            skip('SE has no variable EPOCH');
            return;
        }
        const { date } = startOf(spec);
        const possible = new EpochsByDate(dataset, date, se);
        const differing = possible.contradicting(dataset.text('EPOCH'), dataset.filled('EPOCH'));
        if (differing.isEmpty)
            return;
        // An epoch that the trial does not have, here or in SE, is a finding of its own.
        const planned = study.domain('TA')?.text('EPOCH').values.filter(Boolean) ?? [];
        const isPlanned = planned.length === 0 ? () => true : (0,authoring/* oneOf */.yL)(planned);
        const rows = differing.and(dataset.where('EPOCH', isPlanned)).filter((row) => possible.at(row).every(isPlanned));
        // An element that names no subject of the study may be the one that bears a record out.
        const strays = se.text('EPOCH').valuesIn(se.blank('USUBJID').or(ofUnknownSubjects(se, study)));
        const undecided = rows.and(dataset.where('EPOCH', (0,authoring/* oneOf */.yL)(strays)));
        if (!undecided.isEmpty)
            skip('SE has elements of no known subject');
        report(rows.except(undecided), {
            variables: ['EPOCH', date],
            message: `EPOCH is not the epoch of the subject's element in SE on ${date}.`,
            fix: `Derive EPOCH again from ${date} and SE, or correct the dates.`,
            expected: (row) => (0,authoring/* listed */.KE)(possible.at(row), 'or'),
        });
    },
});

;// CONCATENATED MODULE: ./rules/timing/companion.ts


const BLANK = ['blank', 'blank before collection', 'blank at collection'];
const companion_partOf = (given, lack) => `${given} ${lack}`;
/** Ids that stand for some of the ways in which the companion of `given` is lacking. */
function companion_citing(given, lacks, ids) {
    return ids.map((id) => ({ id, parts: lacks.map((lack) => companion_partOf(given, lack)) }));
}
/** Ids that mean records on which `given` is filled and its companion is blank. */
const whereBlank = (given, ...ids) => companion_citing(given, BLANK, ids);
/** Ids that mean a dataset which has `given` and not its companion. */
const whereAbsent = (given, ...ids) => companion_citing(given, ['absent', 'unused'], ids);
/** Ids that mean records on which `given` is filled, whether its companion is blank or absent. */
const whereLacking = (given, ...ids) => companion_citing(given, [...BLANK, 'absent'], ids);
/** A rule that a timing variable comes with its companion, in the dataset and on each record: one finding for either. */
function companion({ given, owed, isTimePoint, optionalIn = [], ...metadata }) {
    return (0,authoring/* defineRule */.Km)({
        ...metadata,
        category: 'CONSISTENCY',
        level: 'dataset',
        scope: { anyVariable: given, ...metadata.scope },
        needs: { variables: [owed] },
        evaluate({ dataset, report }) {
            const present = given.filter((name) => dataset.has(name));
            const isAbsent = !dataset.has(owed);
            const noted = optionalIn.includes(dataset.domain) ? 'NOTICE' : undefined;
            for (const name of present) {
                const rows = dataset.filled(name).and(dataset.blank(owed));
                const details = { variables: [owed, ...present], fix: metadata.fix };
                const causes = (0,authoring/* listed */.KE)(present, 'or');
                if (isAbsent && dataset.blank(...present).count === dataset.recordCount) {
                    const message = `The dataset has ${(0,authoring/* listed */.KE)(present)}, but no ${owed}.`;
                    const fix = `Add ${owed}, or drop ${(0,authoring/* listed */.KE)(present)}, which no record uses.`;
                    report(dataset, { ...details, message, fix, severity: noted ?? 'WARNING', part: companion_partOf(name, 'unused') });
                }
                else if (isAbsent) {
                    const message = `${causes} is filled, but the dataset has no ${owed}.`;
                    report(rows, { ...details, message, severity: noted, part: companion_partOf(name, 'absent') });
                }
                else if (!rows.isEmpty) {
                    const message = `${causes} is filled, but ${owed} is blank.`;
                    for (const [lack, blank] of isTimePoint ? byCollection(dataset, name, rows) : [['blank', rows]]) {
                        report(blank, { ...details, message, part: companion_partOf(name, lack) });
                    }
                }
            }
        },
    });
}
function byCollection(dataset, timePoint, rows) {
    const { beforeCollection, atCollection } = datedTimePoints(dataset, timePoint);
    return [
        ['blank', rows.except(beforeCollection).except(atCollection)],
        ['blank before collection', rows.and(beforeCollection)],
        ['blank at collection', rows.and(atCollection)],
    ];
}

;// CONCATENATED MODULE: ./rules/timing/intervals.ts



const intervalEndMissing = companion({
    id: 'interval-end-missing',
    description: 'An assessment interval with a planned start (--STINT) has a planned end (--ENINT).',
    severity: 'WARNING',
    fix: 'Give the end of the interval in --ENINT, as a duration from --TPTREF, or clear --STINT.',
    references: {
        p21: [...whereBlank('--STINT', 'SD1350'), ...whereAbsent('--STINT', 'SD1450')],
        core: whereBlank('--STINT', 'CORE-000465'),
    },
    given: ['--STINT'],
    owed: '--ENINT',
});
const intervalStartMissing = companion({
    id: 'interval-start-missing',
    description: 'An assessment interval with a planned end (--ENINT) has a planned start (--STINT).',
    severity: 'WARNING',
    fix: 'Give the start of the interval in --STINT, as a duration from --TPTREF, or clear --ENINT.',
    references: {
        p21: [...whereBlank('--ENINT', 'SD1351'), ...whereAbsent('--ENINT', 'SD1451')],
        core: whereBlank('--ENINT', 'CORE-000465'),
    },
    given: ['--ENINT'],
    owed: '--STINT',
});
const intervalReferenceBlank = (0,authoring/* defineRule */.Km)({
    id: 'interval-reference-blank',
    description: 'An assessment interval names the point that it is counted from in --TPTREF.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Name the fixed point that the interval is counted from in --TPTREF, such as DAY 1 DOSE.',
    references: {
        fda: ['FDAB044'],
        core: [
            { id: 'CORE-000616', parts: ['start', 'both'] },
            { id: 'CORE-000642', parts: ['end', 'both'] },
            { id: 'CORE-000478', parts: ['both'] },
        ],
    },
    level: 'dataset',
    // Before SDTMIG 3.4, PP has intervals and no PPTPTREF.
    scope: { variables: ['--TPTREF'], anyVariable: ['--STINT', '--ENINT'] },
    evaluate({ dataset, report }) {
        const [start, end] = [dataset.filled('--STINT'), dataset.filled('--ENINT')];
        const parts = { both: start.and(end), start: start.except(end), end: end.except(start) };
        for (const [part, rows] of Object.entries(parts)) {
            report(rows.and(dataset.blank('--TPTREF')), {
                variables: ['--TPTREF', '--STINT', '--ENINT'],
                message: '--STINT or --ENINT is filled, but --TPTREF is blank.',
                fix: 'Name the fixed point that the interval is counted from in --TPTREF, such as DAY 1 DOSE.',
                part,
            });
        }
    },
});
function offset(text) {
    const duration = (0,authoring/* parseDuration */.E9)(text);
    return duration && (duration.isNegative ? -duration.seconds : duration.seconds);
}
const intervalStartAfterEnd = recordRule({
    id: 'interval-start-after-end',
    description: 'No assessment interval starts after it ends.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    scope: { variables: ['--STINT', '--ENINT'] },
    variables: ['--STINT', '--ENINT'],
    message: '--STINT is later than --ENINT.',
    fix: 'Correct --STINT or --ENINT. A time before the reference starts with a minus, and minutes come after a T: PT30M.',
    faulty(dataset) {
        const [starts, ends] = [dataset.text('--STINT').map(offset), dataset.text('--ENINT').map(offset)];
        return starts.whereBeside(ends, (start, end) => start !== null && end !== null && (0,authoring/* isGreater */.d0)(start, end));
    },
});
const parameterIntervalMissing = recordRule({
    id: 'pp-interval-missing',
    description: 'A pharmacokinetic parameter over an interval, "from T1 to T2", gives that interval.',
    category: 'PRESENCE',
    severity: 'WARNING',
    references: { p21: ['SD1348'] },
    scope: { domains: ['PP'] },
    variables: ['PPSTINT', 'PPENINT', 'PPTESTCD', 'PPTEST'],
    message: 'The parameter is over an interval from T1 to T2, but PPSTINT and PPENINT are blank.',
    fix: 'Give T1 in PPSTINT and T2 in PPENINT, as durations from the dose, such as PT0H and PT24H.',
    faulty: (dataset) => dataset
        .where('PPTEST', (0,authoring/* matches */.cK)(/\bT1 ?(?:to|-) ?T2\b/i))
        .or(dataset.where('PPTESTCD', (0,authoring/* matches */.cK)(/^AUCINT/)))
        .and(dataset.blank('PPSTINT', 'PPENINT'))
        .except(dataset.filled('PPSTAT')),
});

;// CONCATENATED MODULE: ./rules/timing/milestones.ts




const milestones_MILESTONES = { ...CLINICAL, since: '3.3' };
const milestones_OBSERVATIONS = { ...milestones_MILESTONES, classes: GENERAL_CLASSES };
const milestoneStartBlank = recordRule({
    id: 'milestone-start-blank',
    description: 'A disease milestone has a start date.',
    category: 'PRESENCE',
    severity: 'WARNING',
    references: { p21: ['SD1368'], cdisc: ['CG0547'] },
    scope: { ...milestones_MILESTONES, domains: ['SM'] },
    variables: ['SMSTDTC', 'MIDS'],
    needs: { variables: ['SMSTDTC'] },
    message: 'SMSTDTC is blank, so nothing can be timed from this milestone.',
    fix: 'Copy the date, however partial, from the record that defines the milestone.',
    faulty: (dataset) => dataset.blank('SMSTDTC'),
});
const milestoneNameBlank = populatedWith({
    id: 'milestone-name-blank',
    description: 'A record timed from a disease milestone names that milestone in MIDS.',
    severity: 'WARNING',
    scope: { ...milestones_OBSERVATIONS, variables: ['MIDS'] },
    when: ['RELMIDS', 'MIDSDTC'],
    then: 'MIDS',
});
const milestoneDisagrees = (0,authoring/* defineRule */.Km)({
    id: 'milestone-differs-from-sm',
    description: "MIDS and MIDSDTC are the name and date of one of the subject's milestones in SM.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Take MIDS and MIDSDTC from SM, or add the milestone there.',
    level: 'dataset',
    scope: { ...milestones_OBSERVATIONS, variables: ['MIDS'] },
    needs: { variables: ['USUBJID'], datasets: { SM: ['USUBJID', 'MIDS'] } },
    evaluate({ dataset, domain, report }) {
        const sm = domain('SM');
        const named = dataset.filled('USUBJID', 'MIDS');
        const milestones = dataset.join(sm, ['USUBJID', 'MIDS']);
        report(named.and(milestones.unmatched), {
            variables: ['MIDS'],
            message: "MIDS is none of the subject's milestones in SM.",
            fix: 'Correct MIDS, or add the milestone to SM.',
        });
        const ambiguous = milestones.matching(sm.groupBy(['USUBJID', 'MIDS']).varying(sm.column('SMSTDTC')));
        report(dataset.dates('MIDSDTC').whereBeside(milestones.dates('SMSTDTC'), authoring/* differ */.Tx, named.except(ambiguous)), {
            variables: ['MIDSDTC', 'MIDS'],
            message: "MIDSDTC is not the milestone's start date in SM.",
            fix: 'Copy MIDSDTC from SM.SMSTDTC.',
            expected: (row) => milestones.text('SMSTDTC').at(row),
        });
    },
});

;// CONCATENATED MODULE: ./rules/timing/reference-dates.ts






const reference_dates_about = (variable, id) => ({ id, variables: [variable] });
const referenceStartAfterEnd = (0,authoring/* defineRule */.Km)({
    id: 'reference-start-after-end',
    description: "A subject's reference period, exposure and challenge each start no later than they end.",
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: 'Derive both reference dates again, and check the dates that they come from.',
    references: {
        p21: [reference_dates_about('RFSTDTC', 'SD1002'), reference_dates_about('RFXSTDTC', 'SD1208')],
        core: [reference_dates_about('RFSTDTC', 'CORE-000711'), reference_dates_about('RFXSTDTC', 'CORE-000714'), reference_dates_about('RFCSTDTC', 'CORE-000760')],
    },
    level: 'dataset',
    scope: { domains: ['DM'], anyVariable: ['RFENDTC', 'RFXENDTC', 'RFCENDTC'] },
    evaluate(context) {
        for (const period of ['RF', 'RFX', 'RFC']) {
            reportOutOfOrder(context, { date: `${period}STDTC`, notAfter: `${period}ENDTC` });
        }
    },
});
const consentAfterStart = inOrder({
    id: 'consent-after-start',
    description: 'A subject gives informed consent before the reference start and the first exposure.',
    severity: 'WARNING',
    fix: "RFICDTC is the first consent, not a later one. Explain deferred consent in the reviewer's guide.",
    references: {
        p21: [
            { id: 'SD1334', parts: ['reference'] },
            { id: 'SD1335', parts: ['exposure'] },
        ],
    },
    scope: { ...CLINICAL, domains: ['DM'] },
    needs: { variables: [] },
    orders: [
        { date: 'RFICDTC', notAfter: 'RFSTDTC', part: 'reference' },
        { date: 'RFICDTC', notAfter: 'RFXSTDTC', part: 'exposure' },
    ],
});
const startBeforeConsent = inOrder({
    id: 'start-before-consent',
    description: 'No disposition event or protocol deviation is dated before informed consent.',
    severity: 'WARNING',
    fix: "Check the date and DM.RFICDTC, which is the first consent. Explain a true case in the reviewer's guide.",
    references: {
        p21: ['SD1319'],
        cdisc: [{ id: 'CG0075', domains: ['DV'] }],
        core: [{ id: 'CORE-000086', domains: ['DV'] }],
    },
    scope: { ...CLINICAL, domains: ['DS', 'DV'] },
    orders: [
        {
            date: '--STDTC',
            notBefore: 'DM.RFICDTC',
            // An earlier consent means that RFICDTC is wrong, which is another finding.
            unless: (dataset) => dataset.where('DSDECOD', (0,authoring/* equals */.aI)('INFORMED CONSENT OBTAINED')),
        },
    ],
});
/** A death, and what is learnt of it, is recorded after the day on which it ended the subject's participation. */
function aboutDeath(dataset) {
    return dataset.domain === 'DD' ? dataset.all : dataset.where('SSSTRESC', (0,authoring/* equals */.aI)('DEAD'));
}
const dateAfterParticipation = inOrder({
    id: 'date-after-participation',
    description: "Nothing is dated after the end of the subject's participation.",
    severity: 'WARNING',
    fix: 'Check the date, or derive DM.RFPENDTC again: it is the last contact with the subject, follow-up included.',
    references: {
        p21: [
            reference_dates_about('--STDTC', 'SD1202'),
            reference_dates_about('--DTC', 'SD1203'),
            reference_dates_about('--ENDTC', 'SD1204'),
            ...incidental(...AFTER_DISPOSITION),
        ],
    },
    scope: { ...CLINICAL, classes: [...GENERAL_CLASSES, 'SPECIAL PURPOSE'], exceptDomains: ['AP--'] },
    orders: ['--STDTC', '--DTC', '--ENDTC', 'RFENDTC', 'RFXENDTC'].map((date) => ({
        date,
        notAfter: 'DM.RFPENDTC',
        // Participation usually ends at death, and a date after that is a finding of its own.
        unless: (dataset, study) => afterDeath(dataset, study, date).or(aboutDeath(dataset)),
        circumstances: datesAfterDisposition,
    })),
});
/** On the day of the reference start, with no time to put it earlier or later. */
function isSameDay(date, start) {
    return date?.day != null && date.day === start?.day && !(0,authoring/* isBefore */.Y8)(date, start) && !(0,authoring/* isAfter */.dS)(date, start);
}
const HISTORY = [
    { date: 'MHSTDTC', severity: 'WARNING', fix: 'Check MHSTDTC. What starts during the study belongs in AE or CE.' },
    {
        date: 'MHENDTC',
        severity: 'NOTICE',
        fix: 'Check MHENDTC. A condition that goes on into the study is usually shown by MHENRTPT or MHENRF.',
    },
];
const historyAfterStart = (0,authoring/* defineRule */.Km)({
    id: 'mh-after-study-start',
    description: "Medical history is dated before the subject's reference start.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Check the date. What starts during the study belongs in AE or CE.',
    references: {
        p21: [{ id: 'SD1144', variables: ['MHSTDTC'], parts: ['after'] }],
        cdisc: [reference_dates_about('MHSTDTC', 'CG0079'), reference_dates_about('MHENDTC', 'CG0078')],
        core: [reference_dates_about('MHSTDTC', 'CORE-000236'), reference_dates_about('MHENDTC', 'CORE-000250')],
    },
    level: 'dataset',
    scope: { ...CLINICAL, domains: ['MH'], anyVariable: HISTORY.map(({ date }) => date) },
    needs: { variables: ['USUBJID'], datasets: { DM: ['USUBJID', 'RFSTDTC'] } },
    evaluate(context) {
        const { dataset, study, report } = context;
        const starts = subjectDate(dataset, study, 'RFSTDTC').dates;
        for (const { date, severity, fix } of HISTORY) {
            const order = { date, notAfter: 'DM.RFSTDTC' };
            reportOutOfOrder(context, { ...order, severity, fix, part: 'after' });
            report(dataset.dates(date).whereBeside(starts, isSameDay), {
                ...describeOrder(dataset, study, order),
                message: `${date} is on the day of DM.RFSTDTC.`,
                fix,
                severity: 'NOTICE',
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/timing/relative-timing.ts




const startAnchorMissing = companion({
    id: 'start-anchor-missing',
    description: 'A start given relative to a time point (--STRTPT) names that time point in --STTPT.',
    severity: 'ERROR',
    fix: 'Name the time point in --STTPT, as a date or a description such as VISIT 1, or clear --STRTPT.',
    references: {
        p21: [...whereBlank('--STRTPT', 'SD0049'), ...whereAbsent('--STRTPT', 'SD1103')],
        fda: ['FDAB044'],
        cdisc: [...whereBlank('--STRTPT', 'CG0061'), ...whereAbsent('--STRTPT', 'CG0062')],
        core: [...whereBlank('--STRTPT', 'CORE-000257'), ...whereAbsent('--STRTPT', 'CORE-000258')],
    },
    given: ['--STRTPT'],
    owed: '--STTPT',
});
const endAnchorMissing = companion({
    id: 'end-anchor-missing',
    description: 'An end given relative to a time point (--ENRTPT) names that time point in --ENTPT.',
    severity: 'ERROR',
    fix: 'Name the time point in --ENTPT, as a date or a description such as END OF STUDY, or clear --ENRTPT.',
    references: {
        p21: [...whereBlank('--ENRTPT', 'SD0050'), ...whereAbsent('--ENRTPT', 'SD1101')],
        fda: ['FDAB044'],
        cdisc: [...whereBlank('--ENRTPT', 'CG0046'), ...whereAbsent('--ENRTPT', 'CG0058')],
        core: [...whereBlank('--ENRTPT', 'CORE-000265'), ...whereAbsent('--ENRTPT', 'CORE-000171')],
    },
    given: ['--ENRTPT'],
    owed: '--ENTPT',
});
const startRelationMissing = companion({
    id: 'start-relation-missing',
    description: 'A record that names a time point in --STTPT says in --STRTPT how its start relates to it.',
    severity: 'WARNING',
    fix: 'Fill in --STRTPT, or clear --STTPT on the records that do not use it.',
    references: {
        p21: [...whereBlank('--STTPT', 'SD1292'), ...whereAbsent('--STTPT', 'SD1104')],
        cdisc: [
            ...whereBlank('--STTPT', 'CG0059'),
            ...whereAbsent('--STTPT', 'CG0060'),
            ...companion_citing('--STTPT', ['blank before collection'], ['CG0233']),
            ...companion_citing('--STTPT', ['blank at collection'], ['CG0232']),
        ],
        core: [
            ...whereBlank('--STTPT', 'CORE-000085'),
            ...whereAbsent('--STTPT', 'CORE-000261'),
            ...companion_citing('--STTPT', ['blank before collection'], ['CORE-000710']),
            ...companion_citing('--STTPT', ['blank at collection'], ['CORE-000763']),
        ],
    },
    given: ['--STTPT'],
    owed: '--STRTPT',
    isTimePoint: true,
});
const endRelationMissing = companion({
    id: 'end-relation-missing',
    description: 'A record that names a time point in --ENTPT says in --ENRTPT how its end relates to it.',
    severity: 'WARNING',
    fix: 'Fill in --ENRTPT, or clear --ENTPT on the records that do not use it.',
    references: {
        p21: [...whereBlank('--ENTPT', 'SD1291'), ...whereAbsent('--ENTPT', 'SD1102')],
        cdisc: [
            ...whereBlank('--ENTPT', 'CG0045'),
            ...whereAbsent('--ENTPT', 'CG0057'),
            ...companion_citing('--ENTPT', ['blank before collection'], ['CG0235']),
            ...companion_citing('--ENTPT', ['blank at collection'], ['CG0234']),
        ],
        core: [
            ...whereBlank('--ENTPT', 'CORE-000106'),
            ...whereAbsent('--ENTPT', 'CORE-000084'),
            ...companion_citing('--ENTPT', ['blank before collection'], ['CORE-000572']),
            ...companion_citing('--ENTPT', ['blank at collection'], ['CORE-000324']),
        ],
    },
    given: ['--ENTPT'],
    owed: '--ENRTPT',
    isTimePoint: true,
});
/** Ids for --STRF and --ENRF. */
const perEnd = (start, end) => [
    { id: start, variables: ['--STRF'] },
    { id: end, variables: ['--ENRF'] },
];
const REFERENCE_PERIOD = [
    { relation: '--STRF', reference: 'RFSTDTC', instead: '--STRTPT and --STTPT' },
    { relation: '--ENRF', reference: 'RFENDTC', instead: '--ENRTPT and --ENTPT' },
];
const relativeTimingWithoutReference = (0,authoring/* defineRule */.Km)({
    id: 'relative-timing-without-reference',
    description: '--STRF and --ENRF are used only for subjects who have a reference period in DM.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Fill in the reference date in DM or, for a subject who has none, relate the record to a time point instead.',
    references: {
        p21: perEnd('SD1030', 'SD1031'),
        cdisc: perEnd('CG0226', 'CG0227'),
        core: perEnd('CORE-000262', 'CORE-000177'),
    },
    level: 'dataset',
    scope: { anyVariable: ['--STRF', '--ENRF'] },
    needs: { variables: ['USUBJID'], datasets: { DM: ['USUBJID'] } },
    evaluate({ dataset, study, domain, report, skip }) {
        for (const { relation, reference, instead } of REFERENCE_PERIOD.filter((end) => dataset.has(end.relation))) {
            if (!domain('DM').has(reference))
                skip(`DM has no variable ${reference}`);
            report(dataset.filled(relation).and(subjectDate(dataset, study, reference).blank), {
                variables: [relation],
                message: `${relation} relates the record to the reference period, but the subject's DM.${reference} is blank.`,
                fix: `Fill in DM.${reference} or, for a subject who has none, use ${instead} in place of ${relation}.`,
            });
        }
    },
});
const relativeTimingWithoutOccurrence = (0,authoring/* defineRule */.Km)({
    id: 'relative-timing-without-occurrence',
    description: 'What did not occur has no --STRF or --ENRF.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Clear --STRF and --ENRF, or correct --OCCUR.',
    references: { p21: ['SD1042'], cdisc: perEnd('CG0420', 'CG0421'), core: perEnd('CORE-000240', 'CORE-000241') },
    level: 'dataset',
    scope: { classes: ['INTERVENTIONS', 'EVENTS'], variables: ['--OCCUR'], anyVariable: ['--STRF', '--ENRF'] },
    evaluate({ dataset, report }) {
        for (const { relation } of REFERENCE_PERIOD) {
            report(dataset.where('--OCCUR', (0,authoring/* equals */.aI)('N')).and(dataset.filled(relation)), {
                variables: [relation, '--OCCUR'],
                message: `${relation} is filled, although --OCCUR is "N".`,
                fix: `Clear ${relation}, or correct --OCCUR. The period asked about belongs in --EVLINT or --EVINTX.`,
            });
        }
    },
});
const startAnchorVaries = (0,authoring/* defineRule */.Km)({
    id: 'start-anchor-varies',
    description: "A subject's records with the same start date relate it to the same time point.",
    category: 'CONSISTENCY',
    severity: 'NOTICE',
    fix: 'Check --STTPT. It may rightly differ where the records were collected at different visits.',
    references: { p21: ['SD2238'] },
    level: 'domain',
    scope: { classes: ['INTERVENTIONS', 'EVENTS'], variables: ['--STTPT', '--STDTC'] },
    evaluate(context) {
        const { dataset } = context;
        const dated = dataset.dates('--STDTC').where((date) => date !== null && date.day !== null);
        const among = dataset.filled('USUBJID', '--STTPT').and(dated);
        reportVarying(context, { per: ['USUBJID', '--STDTC'], variable: '--STTPT', among });
    },
});

;// CONCATENATED MODULE: ./rules/timing/day-count.ts




const countedFrom = (reference, infix) => ['', 'ST', 'EN'].map((end) => ({ day: `--${infix}${end}DY`, date: `--${end}DTC`, reference }));
const STUDY_DAYS = countedFrom('RFSTDTC', '');
/** SDTM 2.0 also counts from the first exposure and from the challenge agent. */
const DAY_VARIABLES = [
    ...STUDY_DAYS,
    ...countedFrom('RFXSTDTC', 'X'),
    ...countedFrom('RFCSTDTC', 'CH'),
];
const counts = new WeakMap();
function countDays(dataset, study, variable) {
    const ofStudy = (0,remember/* remember */.k)(counts, study, () => new WeakMap());
    const ofDataset = (0,remember/* remember */.k)(ofStudy, dataset, () => new Map());
    return (0,remember/* remember */.k)(ofDataset, variable, () => count(dataset, study, variable));
}
/** The records on which one of these variables is not the day that its dates give. */
function miscounted(dataset, study, days) {
    return DAY_VARIABLES.filter(({ day }) => days.includes(day) && dataset.has(day)).reduce((rows, variable) => rows.or(countDays(dataset, study, variable).differing), dataset.none);
}
function count(dataset, study, { day, date, reference }) {
    const dates = dataset.dates(date);
    const subject = subjectDate(dataset, study, reference);
    const own = byCompleteness(dates, dataset.has(date) ? dataset.blank(date) : dataset.none);
    const first = byCompleteness(subject.dates, subject.blank);
    return {
        expected: (row) => (0,authoring/* studyDay */.Cm)(dates.at(row), subject.dates.at(row)),
        references: subject.dates,
        countable: own.complete.and(first.complete),
        differing: rowsMiscounted(dataset.numbers(day), dates, subject.dates),
        withoutDate: own.incomplete.and(first.complete.or(first.incomplete)),
        withoutReference: first.incomplete.and(own.complete),
    };
}
/** An interval may lie within one day or not, so it is neither. */
function byCompleteness(dates, blank) {
    return {
        complete: dates.where((date) => date !== null && date.day !== null),
        incomplete: blank.or(dates.where((date) => date?.day === null && !date.isInterval)),
    };
}

;// CONCATENATED MODULE: ./rules/timing/start-and-end.ts





const startAfterEnd = (0,authoring/* defineRule */.Km)({
    id: 'start-after-end',
    description: 'No record starts after it ends.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Check both dates against the source, and correct the one that is wrong.',
    references: {
        p21: [
            { id: 'SD0013', variables: ['--STDTC'] },
            { id: 'SD0025', variables: ['--DTC'] },
            ...incidental({ id: 'SD0012', variables: ['--STDTC'], parts: ['days-too'] }, { id: 'SD1330', variables: ['--DTC'], parts: ['days-too'] }),
        ],
        core: [
            { id: 'CORE-000718', variables: ['--STDTC'] },
            { id: 'CORE-000866', variables: ['--DTC'] },
            { id: 'CORE-000653', variables: ['--DTC'] },
            { id: 'CORE-000708', variables: ['--STDTC'], parts: ['days-too'] },
            { id: 'CORE-000707', variables: ['--DTC'], parts: ['days-too'] },
        ],
        legacy: [{ id: 'ASTR-FDAB005', variables: ['--STDTC'] }],
    },
    level: 'dataset',
    scope: { variables: ['--ENDTC'] },
    evaluate({ dataset, study, spec, report, skip }) {
        const start = startOf(spec).date;
        if (!dataset.has(start) && (spec.variable(start)?.core ?? 'Perm') !== 'Perm') {
            skip(`${dataset.name} has no variable ${dataset.resolve(start)}`);
        }
        for (const date of new Set([start, '--STDTC'])) {
            const order = { date, notAfter: '--ENDTC' };
            const rows = outOfOrder(dataset, study, order);
            if (rows.isEmpty)
                continue;
            const details = describeOrder(dataset, study, order);
            const daysToo = reversedDays(dataset, spec);
            report(rows.and(daysToo), { ...details, part: 'days-too' });
            report(rows.except(daysToo), details);
        }
    },
});
const startDayAfterEndDay = (0,authoring/* defineRule */.Km)({
    id: 'start-day-after-end-day',
    description: 'No record starts on a later study day than it ends.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Derive both study days again from their dates.',
    references: {
        p21: [
            { id: 'SD0012', variables: ['--STDY'] },
            { id: 'SD1330', variables: ['--DY'] },
        ],
        core: [
            { id: 'CORE-000708', variables: ['--STDY'] },
            { id: 'CORE-000707', variables: ['--DY'] },
        ],
    },
    level: 'dataset',
    scope: { variables: ['--ENDY'] },
    evaluate({ dataset, study, spec, report }) {
        const reversed = reversedDays(dataset, spec);
        if (reversed.isEmpty)
            return;
        const { date, day } = startOf(spec);
        // Where the dates are reversed too, or a day is miscounted, that is the defect.
        const explained = outOfOrder(dataset, study, { date, notAfter: '--ENDTC' })
            .or(miscounted(dataset, study, [day, '--ENDY']))
            .or(dataset.whereAny([day, '--ENDY'], (0,authoring/* equals */.aI)(0)));
        report(reversed.except(explained), {
            variables: [day, '--ENDY', date, '--ENDTC'],
            message: `${day} is greater than --ENDY.`,
            fix: `Derive ${day} and --ENDY again from their dates.`,
        });
    },
});
const startAfterCollection = inOrder({
    id: 'start-after-collection',
    description: 'An event or intervention has started by the time it is recorded.',
    severity: 'WARNING',
    fix: 'Correct the date that is wrong. --DTC is when the record was collected, not when the event started.',
    references: { p21: ['SD1331'] },
    scope: { classes: ['INTERVENTIONS', 'EVENTS'], variables: ['--STDTC', '--DTC'] },
    orders: [{ date: '--STDTC', notAfter: '--DTC', unless: (dataset) => dataset.where('--MOOD', (0,authoring/* equals */.aI)('SCHEDULED')) }],
});

;// CONCATENATED MODULE: ./rules/timing/study-days.ts




const DAYS = DAY_VARIABLES.map(({ day }) => day);
/** Days of a reproductive phase (--RPDY) are not among them: gestation starts on day 0. */
const PLANNED_DAYS = ['VISITDY', '--NOMDY'];
const ALGORITHM = 'date - reference + 1 on or after the reference date, and date - reference before it';
const NEEDS_REFERENCE = { variables: ['USUBJID'], datasets: { DM: ['USUBJID', 'RFSTDTC'] } };
/** Ids for --DY, --STDY and --ENDY, in that order. */
function perDay(ids, parts) {
    return STUDY_DAYS.flatMap(({ day }, i) => (ids[i] ? [{ id: ids[i], variables: [day], parts }] : []));
}
const MISCALCULATED = {
    p21: ['SD1086', 'SD1090', 'SD1094'],
    cdisc: ['CG0006', 'CG0220', 'CG0222'],
    core: ['CORE-000529', 'CORE-000552', 'CORE-000553'],
};
const UNCOUNTABLE = {
    p21: ['SD1085', 'SD1089', 'SD1093'],
    cdisc: ['CG0007', 'CG0221', 'CG0223'],
    core: ['CORE-000354', 'CORE-000138', 'CORE-000139'],
};
const zeroIn = (dataset, day) => dataset.numbers(day).where((days) => days === 0);
/** Each day variable of the dataset that can be judged, with what its dates say. */
function* countedDays({ dataset, study, spec, skip }) {
    for (const variable of DAY_VARIABLES.filter(({ day }) => dataset.has(day))) {
        const { date } = variable;
        if (dataset.has(date))
            yield [variable, countDays(dataset, study, variable)];
        else if (spec.variable(date))
            skip(`${dataset.name} has no variable ${dataset.resolve(date)}`);
    }
}
function study_days_shown({ day, date, reference }, count) {
    return {
        variables: [day, date],
        values: (row) => ({ [`DM.${reference}`]: count.references.at(row)?.text ?? '' }),
        expected: (row) => (0,authoring/* toText */.fE)(count.expected(row)) || null,
    };
}
const studyDayZero = (0,authoring/* defineRule */.Km)({
    id: 'study-day-zero',
    description: 'No study day is 0.',
    category: 'LIMIT',
    severity: 'ERROR',
    fix: `Count ${ALGORITHM}.`,
    references: {
        p21: [
            'SD0038',
            ...incidental(...perDay(MISCALCULATED.p21, ['countable']), ...perDay(UNCOUNTABLE.p21, ['uncountable'])),
        ],
        cdisc: [...perDay(MISCALCULATED.cdisc, ['countable']), ...perDay(UNCOUNTABLE.cdisc, ['uncountable'])],
        core: [...perDay(MISCALCULATED.core, ['countable']), ...perDay(UNCOUNTABLE.core, ['uncountable'])],
        legacy: ['ASTR-FDAB021'],
    },
    level: 'dataset',
    scope: { anyVariable: [...DAYS, ...PLANNED_DAYS] },
    evaluate({ dataset, study, report }) {
        for (const day of [...DAYS, ...PLANNED_DAYS].filter((name) => dataset.has(name))) {
            const zero = zeroIn(dataset, day);
            if (zero.isEmpty)
                continue;
            const wording = {
                message: `${day} is 0, but there is no day 0: the day before day 1 is day -1.`,
                fix: `Count ${day} as ${ALGORITHM}.`,
            };
            const variable = DAY_VARIABLES.find((candidate) => candidate.day === day);
            if (!variable) {
                // A nominal day is the protocol's label for a group of records, and a protocol may start on day 0.
                report(zero, { ...wording, variables: [day], severity: day === '--NOMDY' ? 'WARNING' : 'ERROR' });
                continue;
            }
            const count = countDays(dataset, study, variable);
            const uncountable = count.withoutDate.or(count.withoutReference);
            report(zero.and(count.countable), { ...study_days_shown(variable, count), ...wording, part: 'countable' });
            report(zero.and(uncountable), { ...study_days_shown(variable, count), ...wording, part: 'uncountable' });
            report(zero.except(count.countable).except(uncountable), { ...wording, variables: [day, variable.date] });
        }
    },
});
const studyDayMiscalculated = (0,authoring/* defineRule */.Km)({
    id: 'study-day-miscalculated',
    description: 'A study day is the number of its date, counting DM.RFSTDTC as day 1.',
    category: 'CONSISTENCY',
    severity: 'ERROR',
    fix: `Count ${ALGORITHM}.`,
    references: {
        p21: [...perDay(MISCALCULATED.p21), { id: 'SD0012', parts: ['--STDY'] }, { id: 'SD1330', parts: ['--DY'] }],
        cdisc: perDay(MISCALCULATED.cdisc),
        core: [
            ...perDay(MISCALCULATED.core),
            ...perDay(['CORE-000436']),
            { id: 'CORE-000708', parts: ['--STDY'] },
            { id: 'CORE-000707', parts: ['--DY'] },
        ],
    },
    level: 'dataset',
    scope: { anyVariable: DAYS },
    needs: NEEDS_REFERENCE,
    evaluate(context) {
        const { dataset, spec, report } = context;
        for (const [variable, count] of countedDays(context)) {
            if (count.differing.isEmpty)
                continue;
            const { day, date, reference } = variable;
            const wrong = count.differing.except(zeroIn(dataset, day));
            const details = {
                ...study_days_shown(variable, count),
                message: `${day} is not the day that ${date} and DM.${reference} give.`,
                fix: `Derive ${day} again: ${date} - ${reference} + 1 on or after ${reference}, and ${date} - ${reference} before it.`,
            };
            // Where the wrong day also puts the start after the end, the part is the start's variable.
            const start = startOf(spec).day;
            const reversed = day === start || day === '--ENDY' ? reversedDays(dataset, spec) : dataset.none;
            report(wrong.and(reversed), { ...details, part: start });
            report(wrong.except(reversed), details);
        }
    },
});
const studyDayBlank = (0,authoring/* defineRule */.Km)({
    id: 'study-day-blank',
    description: 'A study day is filled wherever its date and DM.RFSTDTC are complete.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: `Derive the study day: ${ALGORITHM}.`,
    references: {
        p21: perDay(['SD1084', 'SD1088', 'SD1092']),
        fda: [...perDay(['FDAB016']), ...perDay(['FDAB032'])],
        cdisc: perDay(MISCALCULATED.cdisc),
        core: perDay(['CORE-000853', 'CORE-000552', 'CORE-000553']),
    },
    level: 'dataset',
    scope: { anyVariable: DAYS },
    needs: NEEDS_REFERENCE,
    evaluate(context) {
        for (const [variable, count] of countedDays(context)) {
            const { day, date, reference } = variable;
            context.report(context.dataset.blank(day).and(count.countable), {
                ...study_days_shown(variable, count),
                message: `${day} is blank, although ${date} and DM.${reference} are complete dates.`,
                fix: `Derive ${day} from ${date} and DM.${reference}.`,
            });
        }
    },
});
const studyDayWithoutDates = (0,authoring/* defineRule */.Km)({
    id: 'study-day-without-dates',
    description: 'A study day is blank unless its date and DM.RFSTDTC are complete.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Clear the study day, or complete the dates. Days from imputed dates belong in ADaM.',
    references: { p21: perDay(UNCOUNTABLE.p21), cdisc: perDay(UNCOUNTABLE.cdisc), core: perDay(UNCOUNTABLE.core) },
    level: 'dataset',
    scope: { anyVariable: DAYS },
    needs: NEEDS_REFERENCE,
    evaluate(context) {
        const { dataset, spec, standard, report } = context;
        for (const [variable, count] of countedDays(context)) {
            const { day, date, reference } = variable;
            // SEND lets a record be timed by its study day alone, and a blank Required date is a fault of its own.
            const mayLackDate = standard.name === 'sendig' || spec.variable(date)?.core === 'Req';
            const excused = mayLackDate ? dataset.blank(date) : dataset.none;
            const filled = dataset.filled(day).except(zeroIn(dataset, day)).except(excused);
            const lacking = [
                [date, count.withoutDate],
                [`DM.${reference}`, count.withoutReference],
            ];
            for (const [name, rows] of lacking) {
                report(filled.and(rows), {
                    ...study_days_shown(variable, count),
                    message: `${day} is filled, but ${name} is not a complete date.`,
                    fix: `Clear ${day}, or complete ${name}. Days from imputed dates belong in ADaM.`,
                });
            }
        }
    },
});
const exposureDayNegative = (0,authoring/* defineRule */.Km)({
    id: 'exposure-day-negative',
    description: 'No study treatment is given before study day 1.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: "Check the dose's dates and DM.RFSTDTC, which is usually the first exposure. Explain a run-in in the reviewer's guide.",
    references: { p21: ['SD1135'], fda: ['FDAB036'], core: ['CORE-000516'] },
    level: 'dataset',
    scope: { domains: ['EX', 'EC'], anyVariable: ['--STDY', '--ENDY'] },
    evaluate({ dataset, report }) {
        const isNegative = (0,authoring/* numberThat */.R4)((day) => day < 0);
        const starts = dataset.where('--STDY', isNegative);
        const negative = [
            ['--STDY', '--STDTC', starts],
            ['--ENDY', '--ENDTC', dataset.where('--ENDY', isNegative).except(starts)],
        ];
        for (const [day, date, rows] of negative) {
            report(rows.except(dataset.where('--OCCUR', (0,authoring/* equals */.aI)('N'))), {
                variables: [day, date],
                message: `${day} is negative: the treatment was given before the reference start date.`,
                fix: `Check ${date} and DM.RFSTDTC, which is usually the first exposure. Explain a run-in in the reviewer's guide.`,
            });
        }
    },
});

;// CONCATENATED MODULE: ./rules/timing/time-points.ts



const timePointNumberMissing = companion({
    id: 'time-point-number-missing',
    description: 'A planned time point (--TPT) has its number in --TPTNUM.',
    severity: 'WARNING',
    fix: 'Number the time points in --TPTNUM, in the order in which they are planned.',
    references: {
        p21: [...whereBlank('--TPT', 'SD0033'), ...whereAbsent('--TPT', 'SD1250')],
        cdisc: ['CG0468'],
        core: [...whereAbsent('--TPT', 'CORE-000026'), { id: 'CORE-000442', domains: ['VS'], parts: ['--TPT blank'] }],
    },
    given: ['--TPT'],
    owed: '--TPTNUM',
});
const timePointNameMissing = companion({
    id: 'time-point-name-missing',
    description: 'A numbered time point (--TPTNUM) has its name in --TPT.',
    severity: 'WARNING',
    fix: 'Name the time point in --TPT, or clear --TPTNUM.',
    references: {
        p21: [...whereBlank('--TPTNUM', 'SD0032'), ...whereAbsent('--TPTNUM', 'SD1244')],
        cdisc: ['CG0091', 'CG0661'],
        core: whereAbsent('--TPTNUM', 'CORE-000029', 'CORE-000166'),
    },
    given: ['--TPTNUM'],
    owed: '--TPT',
});
const timePointReferenceMissing = companion({
    id: 'time-point-reference-missing',
    description: 'An elapsed time (--ELTM) or a reference date (--RFTDTC) comes with the name of its reference, --TPTREF.',
    severity: 'WARNING',
    fix: 'Name the fixed point that the time is counted from in --TPTREF, such as MORNING DOSE.',
    references: {
        p21: [
            ...whereBlank('--ELTM', 'SD0034'),
            ...whereAbsent('--ELTM', 'SD1246'),
            ...whereBlank('--RFTDTC', 'SD1238'),
            ...whereAbsent('--RFTDTC', 'SD1245'),
        ],
        fda: [...whereLacking('--RFTDTC', 'FDAB037'), ...whereLacking('--ELTM', 'FDAB044')],
        cdisc: [
            ...whereBlank('--ELTM', 'CG0008'),
            ...whereAbsent('--ELTM', 'CG0092'),
            ...whereLacking('--RFTDTC', 'CG0026'),
            ...whereAbsent('--RFTDTC', 'CG0090'),
        ],
        core: [
            ...whereBlank('--ELTM', 'CORE-000028', 'CORE-000865', 'CORE-000393'),
            ...whereAbsent('--ELTM', 'CORE-000167'),
            ...whereLacking('--RFTDTC', 'CORE-000248'),
            ...whereAbsent('--RFTDTC', 'CORE-000165'),
        ],
    },
    given: ['--ELTM', '--RFTDTC'],
    owed: '--TPTREF',
    // PPRFTDTC is Expected in every guide, and PPTPTREF was not even listed before SDTMIG 3.4.
    optionalIn: ['PP'],
});
const timePointReferenceUnused = (0,authoring/* defineRule */.Km)({
    id: 'time-point-reference-unused',
    description: 'A dataset with --TPTREF has time points that refer to it.',
    category: 'PRESENCE',
    severity: 'WARNING',
    fix: 'Add --TPT and --TPTNUM, and --ELTM where the time is planned, or drop --TPTREF.',
    references: { p21: ['SD1282'], cdisc: ['CG0093'], core: ['CORE-000080'] },
    level: 'dataset',
    // The parameters in PP describe a whole profile, which the guide ties to its dose by PPTPTREF alone.
    scope: { anyVariable: ['--TPTREF'], exceptDomains: ['PP'] },
    needs: { variables: ['--TPT', '--TPTNUM', '--ELTM'] },
    evaluate({ dataset, report }) {
        if (['--TPT', '--TPTNUM', '--ELTM', '--STINT', '--ENINT'].some((name) => dataset.has(name)))
            return;
        report(dataset, {
            variables: ['--TPTREF'],
            message: 'The dataset has --TPTREF, but none of --TPT, --TPTNUM and --ELTM.',
            fix: 'Add --TPT and --TPTNUM, and --ELTM where the time is planned, or drop --TPTREF.',
        });
    },
});
/** SDTMIG 4.4.10: what makes a time point unique, beside its number. */
const CONTEXT = ['VISITNUM', '--TPTREF'];
const timePointNotOneToOne = (0,authoring/* defineRule */.Km)({
    id: 'time-point-not-one-to-one',
    description: '--TPT and --TPTNUM pair one to one, within a visit and a reference time point.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Use one --TPT for each --TPTNUM, and one --TPTNUM for each --TPT.',
    references: {
        p21: [
            { id: 'SD1126', variables: ['--TPT'] },
            { id: 'SD1127', variables: ['--TPTNUM'] },
        ],
        fda: ['FDAB009'],
        cdisc: [
            { id: 'CG0240', parts: ['domain'] },
            ...['CG0571', 'CG0572', 'CG0573'].map((id) => ({ id, parts: ['context'] })),
        ],
        core: [{ id: 'CORE-000141', parts: ['domain'] }],
    },
    level: 'domain',
    scope: { variables: ['--TPT', '--TPTNUM'] },
    evaluate(context) {
        const { dataset } = context;
        const among = dataset.filled('--TPT', '--TPTNUM');
        const part = CONTEXT.some((name) => dataset.has(name)) ? 'context' : 'domain';
        reportVarying(context, { per: ['--TPTNUM', ...CONTEXT], variable: '--TPT', among, part });
        reportVarying(context, { per: ['--TPT', ...CONTEXT], variable: '--TPTNUM', among, part });
    },
});
const elapsedTimeVaries = (0,authoring/* defineRule */.Km)({
    id: 'elapsed-time-varies',
    description: 'A time point has one planned elapsed time, within a visit and a reference time point.',
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Use one --ELTM for each time point: it is the planned time, not the actual one.',
    references: { p21: ['SD1125'], cdisc: ['CG0241'], core: ['CORE-000142'] },
    level: 'domain',
    scope: { variables: ['--ELTM'], anyVariable: ['--TPT', '--TPTNUM'] },
    evaluate(context) {
        const { dataset } = context;
        const identifiers = ['--TPTNUM', '--TPT'].filter((name) => dataset.has(name));
        const planned = dataset.text('--ELTM').where((text) => (0,authoring/* parseDuration */.E9)(text) !== null);
        const among = dataset.filled(...identifiers).and(planned);
        reportVarying(context, { per: [...identifiers.slice(0, 1), ...CONTEXT], variable: '--ELTM', among });
    },
});
const timePointsAtOneTime = (0,authoring/* defineRule */.Km)({
    id: 'time-points-at-one-time',
    description: "A subject's measurements of one test at one time belong to one time point.",
    category: 'CONSISTENCY',
    severity: 'WARNING',
    fix: 'Give each time point its own time of collection, or correct --TPT.',
    references: { p21: ['SD2239'] },
    level: 'domain',
    scope: { classes: ['FINDINGS'], variables: ['--TPT', '--DTC'] },
    evaluate({ dataset, report }) {
        // Many time points share a day or an hour. Tests may have different schedules, and one sample two references.
        const timed = dataset.dates('--DTC').where((date) => date !== null && date.precision >= 5 && !date.isInterval);
        const among = timed.and(dataset.filled('USUBJID', '--TPT'));
        if (among.isEmpty)
            return;
        const groups = dataset.groupBy(['USUBJID', '--DTC', ...CONTEXT, '--TESTCD', '--OBJ', '--SPEC']);
        report(groups.varying(dataset.column('--TPT'), among), {
            variables: ['--TPT', '--DTC', '--TESTCD'],
            message: 'The same test has the same --DTC, to the minute, at different time points.',
            fix: 'Give each time point its own --DTC, or correct --TPT.',
        });
    },
});

;// CONCATENATED MODULE: ./rules/timing/untimed.ts





const STARTS = ['--STDTC', '--STDY', '--STRF', '--STRTPT'];
const ENDS = ['--ENDTC', '--ENRF', '--ENRTPT'];
/** A question whether something occurred is seldom followed by when, and what was not asked has no time. */
const withoutTiming = (dataset) => dataset.blank('--OCCUR', '--STAT').not();
const endWithoutStart = (0,authoring/* defineRule */.Km)({
    id: 'end-without-start',
    description: 'A record that says when it ended also says when it started.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    fix: 'Give the start as a date, however partial, or relative to a time point, where UNKNOWN is allowed.',
    references: {
        p21: [
            { id: 'SD0031', variables: ['--STDTC'] },
            { id: 'SD0024', variables: ['--DTC'] },
            ...incidental({ id: 'SD0022', parts: ['INTERVENTIONS', 'EVENTS'] }),
        ],
        fda: ['FDAB043'],
        core: ['CORE-000892', { id: 'CORE-000385', domains: ['EX'] }],
    },
    level: 'dataset',
    scope: { classes: GENERAL_CLASSES, domains: ['SE', 'SV'], anyVariable: ENDS },
    needs: { variables: ['--STDTC'] },
    evaluate({ dataset, spec, report, skip }) {
        const [start, others] = span_isFindings(spec) ? ['--DTC', ['--DY', ...STARTS]] : ['--STDTC', STARTS];
        const core = spec.variable(start)?.core;
        // A blank Required value is a finding of its own.
        if (core === 'Req')
            return;
        if (core === 'Exp' && !dataset.has(start)) {
            skip(`${dataset.name} has no variable ${dataset.resolve(start)}`);
            return;
        }
        const ends = ENDS.filter((name) => dataset.has(name));
        const relative = start === '--STDTC' && spec.class !== 'SPECIAL PURPOSE' ? ', or --STRTPT with --STTPT' : '';
        report(dataset.blank(start, ...others).except(dataset.blank(...ends)), {
            variables: [start, ...ends],
            moreParts: spec.class ? [spec.class] : [],
            message: `${(0,authoring/* listed */.KE)(ends, 'or')} gives an end, but the record has no start.`,
            fix: `Fill in ${start}, however partial${relative}.`,
            // Without any such variable, the study did not ask for the start.
            severity: [start, ...others].some((name) => dataset.has(name)) ? 'WARNING' : 'NOTICE',
        });
    },
});
const startTimingMissing = recordRule({
    id: 'start-timing-missing',
    description: 'An event or intervention says when it started.',
    category: 'FDA_BUSINESS',
    severity: 'WARNING',
    references: {
        p21: [{ id: 'SD1118', domains: ['DS'] }, 'SD0022'],
        fda: ['FDAB038'],
        core: [{ id: 'CORE-000385', domains: ['EX'] }],
    },
    // History and habits are often collected without dates.
    scope: { classes: ['INTERVENTIONS', 'EVENTS'], exceptDomains: ['MH', 'SU', 'DT', 'AP--'], variables: ['--STDTC'] },
    variables: ['--STDTC'],
    message: 'The record has no start: neither a date, a study day nor relative timing.',
    fix: "Fill in --STDTC, however partial, or --STRTPT with --STTPT. If the start was not collected, say so in the reviewer's guide.",
    faulty: (dataset) => dataset.blank(...STARTS, ...ENDS, 'DSDTC').except(withoutTiming(dataset)),
});
const endTimingMissing = recordRule({
    id: 'end-timing-missing',
    description: 'An event or intervention says when it ended, or that it goes on.',
    category: 'FDA_BUSINESS',
    severity: 'NOTICE',
    references: { p21: ['SD0021'], fda: ['FDAB038'] },
    // These are mostly points in time.
    scope: {
        classes: ['INTERVENTIONS', 'EVENTS'],
        exceptDomains: ['AG', 'ML', 'BE', 'DE', 'DS', 'DT', 'DV', 'AP--'],
        variables: ['--ENDTC'],
    },
    variables: ['--ENDTC'],
    message: 'The record has no end: neither a date, a duration nor relative timing.',
    fix: 'Fill in --ENDTC (for a single dose, the same as --STDTC), or set --ENRTPT to ONGOING and name the time point in --ENTPT.',
    faulty: (dataset) => dataset
        .blank(...ENDS, '--ENDY', '--DUR')
        // A record with no timing at all has a finding for its start, and an outcome says whether the event is over.
        .except(dataset.blank(...STARTS))
        .except(dataset.filled('AEOUT'))
        .except(dataset.where('--OCCUR', (0,authoring/* equals */.aI)('N')).or(dataset.filled('--STAT'))),
});

;// CONCATENATED MODULE: ./rules/timing/index.ts













;// CONCATENATED MODULE: ./rules/index.ts












/** Whatever a family's topic files export is a built-in rule. */
const RULE_FAMILIES = {
    rejection: rejection_namespaceObject,
    files: files_namespaceObject,
    structure: structure_namespaceObject,
    terminology: terminology_namespaceObject,
    timing: timing_namespaceObject,
    results: results_namespaceObject,
    subjects: rules_subjects_namespaceObject,
    relations: relations_namespaceObject,
    define: define_namespaceObject,
    dictionaries: dictionaries_namespaceObject,
    clinical: clinical_namespaceObject,
};
/** In order of id, so that reports do not depend on how a bundler orders exports. */
const BUILT_IN_RULES = Object.values(RULE_FAMILIES)
    .flatMap((family) => Object.values(family))
    .map(exceptUnreadCells)
    .sort((a, b) => (a.id < b.id ? -1 : 1));


/***/ }),

/***/ 5307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hu: () => (/* binding */ rowsWhere),
/* harmony export */   cO: () => (/* binding */ rowsOfValue),
/* harmony export */   tb: () => (/* binding */ describeWhere)
/* harmony export */ });
/* harmony import */ var _remember_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8841);
/* harmony import */ var _row_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6745);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1677);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5668);




const ORDERINGS = new Map([
    ['LT', (order) => order < 0],
    ['LE', (order) => order <= 0],
    ['GT', (order) => order > 0],
    ['GE', (order) => order >= 0],
]);
const selections = new WeakMap();
const descriptions = new WeakMap();
const indexes = new WeakMap();
/** The records that value-level metadata describes. A clause that cannot be evaluated selects none. */
function rowsOfValue(value, dataset, study) {
    return value.whereClauses.reduce((rows, clause) => rows.or(rowsWhere(clause, dataset, study) ?? rows), dataset.none);
}
/**
 * The records that a where clause selects. Null where it cannot be evaluated: it has no condition, a broken reference
 * or an unknown comparator, or tests a variable that the study lacks.
 */
function rowsWhere(clause, dataset, study) {
    const known = (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(selections, dataset, () => new Map());
    return (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(known, clause, () => {
        const [first, ...others] = clause.conditions.map((condition) => rowsMeeting(condition, dataset, study));
        return others.reduce((rows, more) => rows && more && rows.and(more), first ?? null);
    });
}
/** The clauses in words, such as `LBTESTCD IN ("ALT", "AST") and LBSPEC EQ "SERUM"`. */
function describeWhere({ whereClauses }) {
    return (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(descriptions, whereClauses, () => whereClauses.map(({ conditions }) => conditions.map(describeCondition).join(' and ')).join(' or '));
}
function describeCondition({ variable, itemOid, comparator, values }) {
    const list = values.map((value) => `"${value}"`).join(', ');
    return `${variable ?? itemOid} ${comparator} ${values.length === 1 ? list : `(${list})`}`;
}
function rowsMeeting(condition, dataset, study) {
    const { variable, datasets } = condition;
    if (variable === null)
        return null;
    if (dataset.has(variable))
        return rowsPassing(condition, dataset.column(variable));
    const other = datasets.map((name) => study.dataset(name) ?? study.domain(name)).find((it) => it?.has(variable));
    const rows = other && rowsPassing(condition, other.column(variable));
    return other && rows ? relatedRows(dataset, other, rows) : null;
}
/** The records whose parent record (for supplemental qualifiers) or whose subject is among `rows` of another dataset. */
function relatedRows(dataset, other, rows) {
    if (!dataset.has('USUBJID') || !other.has('USUBJID'))
        return null;
    const matching = (table, ...keys) => {
        const groups = other.groupBy(['USUBJID', ...keys.map(([, there]) => there)]);
        return table.join(other, ['USUBJID', ...keys]).matching(groups.having(rows));
    };
    if (dataset.qualifies !== other.domain)
        return matching(dataset);
    return dataset.text('IDVAR').values.reduce((found, idVariable) => {
        const related = idVariable === '' ? matching(dataset) : matching(dataset, ['IDVARVAL', idVariable]);
        return found.or(related.and(dataset.text('IDVAR').where((value) => value === idVariable)));
    }, dataset.none);
}
function rowsPassing({ comparator, values }, column) {
    const [bound] = values;
    if (bound === undefined)
        return null;
    const ordering = ORDERINGS.get(comparator);
    if (ordering) {
        return column.where((value) => !(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isBlank */ .z3)(value) && ordering(compare(value, bound)));
    }
    if (!['EQ', 'IN', 'NE', 'NOTIN'].includes(comparator))
        return null;
    const rows = (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(indexes, column, () => new ValueIndex(column)).rowsWith(values);
    return comparator.startsWith('N') ? rows.not() : rows;
}
function compare(value, bound) {
    const [a, b] = [(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toNumber */ .Ro)(value), (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toNumber */ .Ro)(bound)];
    if (a === null || b === null)
        return (0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(value), bound);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .nearlyEqual */ .q8)(a, b) ? 0 : a - b;
}
/** The rows of each value of a column as linked lists, so that hundreds of clauses cost one pass between them. */
class ValueIndex {
    #firstRows = new Map();
    #nextRow;
    #isNumeric;
    constructor({ values, codes }) {
        const first = new Int32Array(values.length).fill(-1);
        const next = new Int32Array(codes.length);
        for (let row = codes.length - 1; row >= 0; row--) {
            const code = codes[row] ?? 0;
            next[row] = first[code] ?? -1;
            first[code] = row;
        }
        values.forEach((value, code) => (0,_remember_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .k)(this.#firstRows, (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(value), () => []).push(first[code] ?? -1));
        this.#nextRow = next;
        this.#isNumeric = values.some((value) => typeof value === 'number');
    }
    rowsWith(wanted) {
        const next = this.#nextRow;
        const words = (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsFor */ .tu)(next.length);
        for (const text of wanted) {
            const key = this.#isNumeric ? (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .toNumber */ .Ro)(text) ?? text) : text.trimEnd();
            for (const first of this.#firstRows.get(key) ?? []) {
                for (let row = first; row >= 0; row = next[row] ?? -1)
                    (0,_row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .setBit */ .S1)(words, row);
            }
        }
        return new _row_set_js__WEBPACK_IMPORTED_MODULE_0__/* .RowSet */ .rp(next.length, words);
    }
}


/***/ }),

/***/ 7649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   De: () => (/* binding */ childrenNamed),
/* harmony export */   JS: () => (/* binding */ elementsNamed),
/* harmony export */   _z: () => (/* binding */ childNamed),
/* harmony export */   cP: () => (/* binding */ integerOf),
/* harmony export */   ov: () => (/* binding */ translatedText),
/* harmony export */   w4: () => (/* binding */ attributeOf)
/* harmony export */ });
/** Every element with one of these names, wherever it is. */
function elementsNamed({ xml }, ...names) {
    // flatMap copies element by element, which for thousands is many times slower.
    return new Array().concat(...names.map((name) => xml.elements.get(name) ?? []));
}
function childrenNamed(element, name) {
    return element?.children.filter((candidate) => candidate.name === name) ?? [];
}
function childNamed(element, name) {
    return element?.children.find((candidate) => candidate.name === name);
}
/** An attribute's value, or '' if it is absent. */
function attributeOf(element, name) {
    return element?.attributes[name] ?? '';
}
/** An attribute's value if it is a whole number, as XML Schema spells one. */
function integerOf(element, name) {
    const value = attributeOf(element, name);
    return /^\s*\+?\d+\s*$/.test(value) ? Number(value) : null;
}
/** The text of a Description or Decode: the English where there are several languages. */
function translatedText(element) {
    const texts = childrenNamed(element, 'TranslatedText');
    const english = texts.find((text) => /^(en\b|$)/i.test(attributeOf(text, 'xml:lang')));
    return (english ?? texts[0])?.text.trim() ?? '';
}


/***/ })

};
