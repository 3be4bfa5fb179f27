/**
 * The content of a define.xml, alike for versions 1.0, 2.0 and 2.1. References are resolved, and null where they lead
 * nowhere; where an OID repeats, it means its first definition. Absent text is ''. Look-ups are in define-lookup.ts.
 */
export interface Define extends Located {
  /** The path as reports show it. */
  readonly file: string;
  /** By the file's namespace, failing that by its def:DefineVersion. */
  readonly version: DefineVersion;
  readonly studyName: string;
  /** The implementation guides, spelt as the file has them. */
  readonly standards: readonly DefineStandard[];
  /** The releases of controlled terminology. Only version 2.1 names them. */
  readonly terminology: readonly DefineTerminology[];
  readonly datasets: readonly DefineDataset[];
  /** Every ItemDef, used or not. */
  readonly items: readonly DefineItem[];
  readonly codelists: readonly DefineCodelist[];
  readonly valueLists: readonly DefineValueList[];
  readonly whereClauses: readonly WhereClause[];
  readonly methods: readonly DefineMethod[];
  readonly comments: readonly DefineComment[];
  /** Every def:leaf: the datasets' files as well as the documents. */
  readonly documents: readonly DefineDocument[];
  readonly annotatedCrfs: readonly DocumentReference[];
  readonly supplementalDocuments: readonly DocumentReference[];
  /** The file as written, for rules about its form. */
  readonly xml: XmlDocument;
}

export type DefineVersion = '1.0' | '2.0' | '2.1';

export interface Located {
  /** The line on which the element opens. */
  readonly line: number;
}

export interface Definition extends Located {
  readonly oid: string;
}

export interface DefineStandard extends Definition {
  /** Such as SDTMIG, SDTM-IG (version 2.0) or CDISC SDTM (version 1.0). */
  readonly name: string;
  readonly version: string;
}

export interface DefineTerminology extends Definition {
  /** SDTM, SEND, ADaM, DEFINE-XML and so on. */
  readonly publishingSet: string;
  /** The release's date. */
  readonly release: string;
}

/** An ItemGroupDef. */
export interface DefineDataset extends Definition {
  /** In upper case. */
  readonly name: string;
  readonly domain: string;
  readonly sasName: string;
  readonly label: string;
  /** In upper case. */
  readonly class: string;
  readonly structure: string;
  readonly isRepeating: boolean;
  readonly isReferenceData: boolean;
  readonly isNonStandard: boolean;
  readonly hasNoData: boolean;
  readonly standard: DefineStandard | null;
  /** By OrderNumber where all have one, otherwise as written. Broken references are left out. */
  readonly variables: readonly DefineVariable[];
  /** Whether an ItemRef leads nowhere, so that `variables` and `keys` may be incomplete. */
  readonly hasBrokenReference: boolean;
  /** The names of the key variables, in sequence. A supplemental qualifier may be among them, as QNAM.name. */
  readonly keys: readonly string[];
  /** The dataset's file. */
  readonly document: DefineDocument | null;
  readonly comment: DefineComment | null;
  readonly element: XmlElement;
}

/** An ItemDef, which several datasets or value lists may share. */
export interface DefineItem extends Definition {
  /** In upper case. */
  readonly name: string;
  readonly label: string;
  /** text, integer, float, date, partialDatetime and so on. */
  readonly dataType: string;
  readonly length: number | null;
  readonly significantDigits: number | null;
  readonly displayFormat: string;
  readonly codelist: DefineCodelist | null;
  readonly valueList: DefineValueList | null;
  readonly origins: readonly DefineOrigin[];
  readonly comment: DefineComment | null;
  readonly element: XmlElement;
}

/** An ItemDef as one dataset or value list uses it. `line` is the ItemDef's. */
export interface DefineVariable extends DefineItem {
  readonly isMandatory: boolean;
  readonly hasNoData: boolean;
  readonly isNonStandard: boolean;
  readonly orderNumber: number | null;
  readonly keySequence: number | null;
  readonly role: string;
  readonly method: DefineMethod | null;
  /** The ItemRef. */
  readonly reference: XmlElement;
}

export interface DefineValueList extends Definition {
  readonly values: readonly DefineValue[];
}

/** Value-level metadata: what holds for a variable on the records that `rowsOfValue` (define-where.ts) selects. */
export interface DefineValue extends DefineVariable {
  /** A record is selected by any one of them. Broken references are left out; version 1.0 has none. */
  readonly whereClauses: readonly WhereClause[];
}

export interface WhereClause extends Definition {
  /** A record must meet them all. */
  readonly conditions: readonly WhereCondition[];
  readonly comment: DefineComment | null;
}

/** A RangeCheck. */
export interface WhereCondition extends Located {
  readonly itemOid: string;
  /** The name of the variable tested; null where the reference is broken. */
  readonly variable: string | null;
  /** The names of the datasets that list this ItemDef. */
  readonly datasets: readonly string[];
  /** EQ, NE, LT, LE, GT, GE, IN or NOTIN, in a valid file. */
  readonly comparator: string;
  readonly values: readonly string[];
}

export interface DefineCodelist extends Definition {
  readonly name: string;
  readonly dataType: string;
  /** The NCI code; '' for a sponsor's own codelist. */
  readonly code: string;
  readonly isNonStandard: boolean;
  readonly terminology: DefineTerminology | null;
  /** As written, repeats included. Empty for an external dictionary. */
  readonly terms: readonly DefineTerm[];
  readonly dictionary: ExternalDictionary | null;
  readonly comment: DefineComment | null;
  readonly element: XmlElement;
}

export interface DefineTerm extends Located {
  readonly value: string;
  /** Null for an EnumeratedItem. */
  readonly decode: string | null;
  /** The NCI code, or ''. */
  readonly code: string;
  readonly isExtended: boolean;
}

export interface ExternalDictionary extends Located {
  readonly name: string;
  readonly version: string;
  readonly href: string;
}

export interface DefineOrigin extends Located {
  /** Collected (CRF or eDT before version 2.1), Derived, Assigned, Protocol, Predecessor and so on. */
  readonly type: string;
  readonly source: string;
  readonly description: string;
  readonly documents: readonly DocumentReference[];
}

export interface DefineMethod extends Definition {
  readonly name: string;
  readonly type: string;
  readonly description: string;
  readonly expressions: readonly { readonly context: string; readonly code: string }[];
  readonly documents: readonly DocumentReference[];
}

export interface DefineComment extends Definition {
  readonly description: string;
  readonly documents: readonly DocumentReference[];
}

/** A def:leaf. Its `oid` is its ID. */
export interface DefineDocument extends Definition {
  readonly href: string;
  readonly title: string;
}

export interface DocumentReference extends Located {
  readonly document: DefineDocument | null;
  readonly pages: readonly PageReference[];
}

export interface PageReference extends Located {
  /** PhysicalRef or NamedDestination. */
  readonly type: string;
  /** Page numbers or destinations, separated by spaces. */
  readonly list: string;
  readonly first: number | null;
  readonly last: number | null;
}

export interface XmlDocument {
  readonly root: XmlElement;
  readonly hasDeclaration: boolean;
  /** As declared, or ''. */
  readonly encoding: string;
  /** Where the bytes are not in that encoding, or it is unknown, so that the text was read as best it could be. */
  readonly encodingFault: (Located & { readonly kind: 'unknown' | 'mismatch' }) | null;
  readonly stylesheet: (Located & { readonly href: string }) | null;
  /** Every namespace that the file declares. */
  readonly namespaces: readonly string[];
  /** Every element by name, in the file's order, but for those within a vendor's extension. */
  readonly elements: ReadonlyMap<string, readonly XmlElement[]>;
}

/**
 * Names have the specification's prefixes (none for ODM; def:, xlink:, xml:, xsi:, arm:), whichever the file uses.
 * A name from any other namespace, a vendor's extension, has the prefix ext:.
 */
export interface XmlElement extends Located {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: readonly XmlElement[];
  readonly parent: XmlElement | null;
  /** Its text, if it has no child elements. */
  readonly text: string;
}
