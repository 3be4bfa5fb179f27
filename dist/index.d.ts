import * as z from 'zod';

/** The product could not judge because of what it was asked or given. The message names the cause and the cure. */
declare class UsageError extends Error {
    readonly name = "UsageError";
}

/** Every setting. Action inputs, flags and sdtm-gate.yml all meet here, and spell `failOn` as `fail-on`. */
declare const settingsSchema: z.ZodObject<{
    path: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    include: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    exclude: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    standard: z.ZodOptional<z.ZodString>;
    ct: z.ZodOptional<z.ZodString>;
    define: z.ZodOptional<z.ZodString>;
    encoding: z.ZodOptional<z.ZodString>;
    partial: z.ZodOptional<z.ZodBoolean>;
    profile: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
        fda: "fda";
        pmda: "pmda";
    }>, unknown>>;
    only: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    skip: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    rules: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodPreprocess<z.ZodEnum<{
        error: "error";
        warning: "warning";
        notice: "notice";
        off: "off";
    }>, unknown>>>;
    localRules: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    builtin: z.ZodOptional<z.ZodBoolean>;
    dictionaries: z.ZodOptional<z.ZodObject<{
        meddra: z.ZodOptional<z.ZodString>;
        whodrug: z.ZodOptional<z.ZodString>;
        loinc: z.ZodOptional<z.ZodString>;
        unii: z.ZodOptional<z.ZodString>;
        medrt: z.ZodOptional<z.ZodString>;
        snomed: z.ZodOptional<z.ZodString>;
    }, z.core.$strict>>;
    overrides: z.ZodOptional<z.ZodObject<{
        variables: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
            core: z.ZodOptional<z.ZodEnum<{
                Req: "Req";
                Exp: "Exp";
                Perm: "Perm";
            }>>;
            label: z.ZodOptional<z.ZodString>;
            codelist: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        }, z.core.$strict>>>;
        codelists: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
            terms: z.ZodArray<z.ZodString>;
            extensible: z.ZodOptional<z.ZodBoolean>;
        }, z.core.$strict>>>;
        keys: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodArray<z.ZodString>>>;
    }, z.core.$strict>>;
    waivers: z.ZodOptional<z.ZodString>;
    base: z.ZodOptional<z.ZodString>;
    gate: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
        all: "all";
        new: "new";
    }>, unknown>>;
    failOn: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
        error: "error";
        warning: "warning";
        notice: "notice";
        never: "never";
    }>, unknown>>;
    maxLocations: z.ZodOptional<z.ZodUnion<readonly [z.ZodInt, z.ZodLiteral<"all">]>>;
    checksums: z.ZodOptional<z.ZodBoolean>;
    programs: z.ZodOptional<z.ZodPreprocess<z.ZodArray<z.ZodString>, unknown>>;
    comment: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
        never: "never";
        always: "always";
        "on-failure": "on-failure";
    }>, unknown>>;
    showValues: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
        all: "all";
        summary: "summary";
        none: "none";
    }>, unknown>>;
}, z.core.$strict>;
type Settings = z.output<typeof settingsSchema>;

/** For each row, the position of its value in a column's dictionary. */
type Codes = Uint8Array | Uint16Array | Uint32Array;
/** Rows numbered by their combination of codes, in order of first appearance. */
interface Numbering {
    readonly codes: Codes;
    /** Every code is below this. */
    readonly count: number;
}

/** An immutable set of a dataset's rows, one bit each. Rows count from 0. */
declare class RowSet implements Iterable<number> {
    #private;
    /** How many rows the dataset has. */
    readonly size: number;
    readonly words: Int32Array;
    /** Bits at and beyond `size` must be clear. */
    constructor(
    /** How many rows the dataset has. */
    size: number, words: Int32Array, count?: number);
    static none(size: number): RowSet;
    static all(size: number): RowSet;
    static of(size: number, rows: Iterable<number>): RowSet;
    get count(): number;
    get isEmpty(): boolean;
    has(row: number): boolean;
    and(other: RowSet): RowSet;
    or(other: RowSet): RowSet;
    except(other: RowSet): RowSet;
    not(): RowSet;
    /** Tests row by row. Prefer a column's `where`, which tests once per distinct value, to narrow the set first. */
    filter(test: (row: number) => boolean): RowSet;
    forEach(visit: (row: number) => void): void;
    /** The first rows, in order. */
    first(limit: number): number[];
    /** The `size` rows from `start`, renumbered from 0. */
    slice(start: number, size: number): RowSet;
    [Symbol.iterator](): Iterator<number>;
}

/** One cell. Blank text is '' and a missing number is null. Text has no trailing blanks, as in SAS. */
type Value = string | number | null;
type Predicate<T = Value> = (value: T) => boolean;
declare function isBlank(value: Value): boolean;
declare function isFilled(value: Value): boolean;
declare function equals(expected: Value): Predicate;
declare function oneOf(terms: Iterable<string>): Predicate;
declare function matches(pattern: RegExp): Predicate;
declare function not<T>(predicate: Predicate<T>): Predicate<T>;
/** True of values that are numbers and pass the test. */
declare function numberThat(test: Predicate<number>): Predicate;

/**
 * One value per row, held as a dictionary of values and a code per row. Text and numbers are stored alike, and so is
 * whatever is derived from them, so work is done once per dictionary entry and not once per row.
 */
declare class Column<T = Value> {
    #private;
    /** The dictionary. In a dataset's own columns, each entry is used by some row. */
    readonly values: readonly T[];
    readonly codes: Codes;
    constructor(
    /** The dictionary. In a dataset's own columns, each entry is used by some row. */
    values: readonly T[], codes: Codes, 
    /** Whether no entry of the dictionary repeats, so that equal values have equal codes. */
    isDistinct?: boolean);
    static of<T>(cells: Iterable<T>): Column<T>;
    static constant<T>(value: T, length: number): Column<T>;
    /** The rows of several columns, one after another. */
    static concat<T>(parts: readonly Column<T>[]): Column<T>;
    get length(): number;
    at(row: number): T;
    /** The rows whose value passes. The test runs once per dictionary entry. */
    where(test: Predicate<T>): RowSet;
    /** Those of `rows` whose value passes. Only the values that they hold are tested, each once. */
    whereAmong(rows: RowSet, test: Predicate<T>): RowSet;
    /** The rows whose value, beside that of another column of the same rows, passes. */
    whereBeside<U>(other: Column<U>, test: (value: T, other: U) => boolean, within?: RowSet): RowSet;
    /** A derived column. `derive` runs once per dictionary entry, and gives null, not undefined, for "none". */
    map<U>(derive: (value: T) => U): Column<U>;
    /** The same column with each value in its dictionary once. */
    distinct(): Column<T>;
    /** The values that these rows hold, each once, in order of first appearance. */
    valuesIn(rows: RowSet): T[];
}

/**
 * A valid --DTC value, as the span of time that it could mean: "2003-12" is all of December. Comparing spans is
 * comparing at the shared precision.
 */
interface IsoDate {
    readonly text: string;
    /** The span is from `from` up to, not including, `to`: milliseconds since 1970 on the local clock. */
    readonly from: number;
    readonly to: number;
    /** Days since 1970-01-01, where year, month and day are all known and the value is not an interval. */
    readonly day: number | null;
    /** How many of year, month, day, hour, minute and second are known before the first that is not. */
    readonly precision: number;
    /** Milliseconds ahead of UTC, where the value has a time zone. */
    readonly zone: number | null;
    readonly isInterval: boolean;
}
/** Null unless the text is a real date, time or interval in ISO 8601 as SDTM uses it. */
declare function parseDate(text: string): IsoDate | null;
/** Whether `a` is certainly after `b`. False where either is missing or their precision leaves it open. */
declare function isAfter(a: IsoDate | null, b: IsoDate | null): boolean;
declare function isBefore(a: IsoDate | null, b: IsoDate | null): boolean;

/**
 * A dataset's rows, grouped by equal values. Blank is a value like any other. Some groups may have no rows. The methods
 * walk a set's bits themselves, since a call for each row takes several times as long as the work on it.
 */
declare class Groups implements Numbering {
    #private;
    readonly codes: Codes;
    readonly count: number;
    /** Whether the groups are known to be numbered in order of first appearance, with none empty. */
    private readonly isDense;
    private constructor();
    /** All rows in one group. */
    static whole(size: number): Groups;
    static by(size: number, columns: readonly Column<unknown>[]): Groups;
    /** These groups, split further by one more column. */
    refine(column: Column<unknown>): Groups;
    /** For each row, how many of `rows` are in its group. */
    sizes(rows?: RowSet): Column<number>;
    /** Every row of each group that has one of `rows`. */
    having(rows: RowSet): RowSet;
    /** Those of `rows` that share their group with another of them. */
    duplicates(rows?: RowSet): RowSet;
    /** One row to stand for each group: the first of `rows` in it. */
    firsts(rows?: RowSet): RowSet;
    /** For each row, the best of `rows` in its group, or NO_ROW. The first wins unless a later one `beats` it. */
    pick(rows?: RowSet, beats?: (row: number, best: number) => boolean): Column<number>;
    /** For each row, the fold of its group's `rows`. */
    fold<T>(rows: RowSet, start: () => T, add: (sum: T, row: number) => T): Column<T>;
    /** Those of `rows` in groups where `column` has more than one value among them. */
    varying(column: Column<unknown>, rows?: RowSet): RowSet;
    /**
     * Where `column` varies within a group: the rows that differ from its commonest value (all of them, in a tie), and
     * for each row one that holds the commonest value, or NO_ROW.
     */
    outliers(column: Column<unknown>, rows?: RowSet): {
        rows: RowSet;
        usual: Column<number>;
    };
    /** For each of `rows`, the one before it and the one after it when its group is sorted, or NO_ROW. */
    neighbours(compare: (a: number, b: number) => number, rows?: RowSet): {
        previous: Int32Array;
        next: Int32Array;
    };
}

/** A variable of the same name on both sides, or this table's variable and the other's. */
type JoinKey = string | readonly [here: string, there: string];
interface JoinOptions {
    /** The rows of the other table that may match. */
    readonly among?: RowSet;
    /** Which of several matches to take. Without it, the first. */
    readonly beats?: (row: number, best: number) => boolean;
}
/**
 * Named columns over the same rows. A name may start with "--" for the domain's prefix, and an absent variable reads
 * as blank. Views, groups and joins are built once and shared by every rule that asks.
 */
declare abstract class Table {
    #private;
    readonly recordCount: number;
    /** What "--" stands for: AE in AE and APAE, QS in QSPH. */
    readonly prefix: string;
    constructor(recordCount: number, 
    /** What "--" stands for: AE in AE and APAE, QS in QSPH. */
    prefix: string);
    abstract has(name: string): boolean;
    protected abstract readColumn(name: string): Column;
    protected readDates(name: string): Column<IsoDate | null>;
    /** The variable's real name: AESEQ for --SEQ. */
    resolve(name: string): string;
    get all(): RowSet;
    get none(): RowSet;
    /** The values as stored. */
    column(name: string): Column;
    /** The values as text, whatever the variable's type. */
    text(name: string): Column<string>;
    /** The values as numbers, whatever the variable's type; null where blank or not a number. */
    numbers(name: string): Column<number | null>;
    /** The valid dates; null where blank or not a date, so that a malformed value stays out of comparisons. */
    dates(name: string): Column<IsoDate | null>;
    where(name: string, test: Predicate): RowSet;
    /** The rows where at least one of the variables passes. */
    whereAny(names: readonly string[], test: Predicate): RowSet;
    /** The rows where all of the variables are blank. */
    blank(...names: string[]): RowSet;
    /** The rows where all of the variables are filled. */
    filled(...names: string[]): RowSet;
    groupBy(names: readonly string[]): Groups;
    /** Another table as seen from each of these rows: `ae.join(dm, ['USUBJID']).dates('RFSTDTC')`. */
    join(other: Table, keys: readonly JoinKey[], options?: JoinOptions): Join;
}
/** A table's variables, lined up with the rows of another. They are blank where a row has no match. */
declare class Join extends Table {
    #private;
    readonly source: Table;
    /** For each row, its match in the source, or NO_ROW. */
    readonly rows: Column<number>;
    constructor(source: Table, 
    /** For each row, its match in the source, or NO_ROW. */
    rows: Column<number>);
    get matched(): RowSet;
    get unmatched(): RowSet;
    /** The rows whose match is among these rows of the source. */
    matching(sourceRows: RowSet): RowSet;
    /** A column of the source's rows, lined up with these. */
    take<T>(column: Column<T>, unmatched: T): Column<T>;
    has(name: string): boolean;
    protected readColumn(name: string): Column;
    protected readDates(name: string): Column<IsoDate | null>;
}

type VariableType = 'Char' | 'Num';
interface Variable {
    /** In upper case. */
    readonly name: string;
    readonly type: VariableType;
    /** Null where the file's format has no labels. */
    readonly label: string | null;
    /** The declared length in bytes, or null where there is none. */
    readonly length: number | null;
    /** The SAS display format, such as DATE9. */
    readonly format?: string;
    /** The name as the file spells it, where that is not `name`. */
    readonly spelling?: string;
}
type DatasetFormat = 'xpt5' | 'xpt8' | 'json' | 'ndjson' | 'dsjc' | 'csv' | 'parquet';
/** The file that a dataset was read from. */
interface DatasetSource {
    /** The path as reports show it, with forward slashes. */
    readonly file: string;
    readonly format: DatasetFormat;
    readonly sizeBytes: number;
    /** The dataset's name as written inside the file, where the format has one. */
    readonly memberName?: string;
    /** For each row, the line of the file on which it starts, where the file has real lines. */
    readonly lines?: Uint32Array;
    /** The stored size of each value or label that does not take as many bytes in the file as in UTF-8. */
    readonly byteLengths?: ReadonlyMap<string, number>;
}
interface DatasetContent {
    readonly name: string;
    readonly label: string | null;
    readonly recordCount: number;
    readonly variables: readonly Variable[];
    /** One for each variable. Char columns hold only text; Num columns only numbers and null. */
    readonly columns: readonly Column[];
    /** Null for a dataset that a program built in memory. */
    readonly source: DatasetSource | null;
}
/** One physical dataset, or all split parts of a domain together. */
declare class Dataset extends Table {
    #private;
    readonly name: string;
    readonly label: string | null;
    readonly domain: string;
    /** For supplemental qualifiers, the domain that they qualify. */
    readonly qualifies: string | null;
    readonly variables: readonly Variable[];
    readonly source: DatasetSource | null;
    constructor({ name, label, recordCount, variables, columns, source }: DatasetContent);
    /** The physical datasets whose rows these are, in order. */
    get parts(): readonly Dataset[];
    has(name: string): boolean;
    variable(name: string): Variable | undefined;
    /** The column of `variables[position]`. */
    columnAt(position: number): Column;
    /** How many bytes a value or label of this dataset takes in its file. */
    byteLength(text: string): number;
    /** These rows by physical dataset. `offset` is the row here of the part's first row. */
    byPart(rows: RowSet): {
        part: Dataset;
        rows: RowSet;
        offset: number;
    }[];
    protected readColumn(name: string): Column;
}

/**
 * The content of a define.xml, alike for versions 1.0, 2.0 and 2.1. References are resolved, and null where they lead
 * nowhere; where an OID repeats, it means its first definition. Absent text is ''. Look-ups are in define-lookup.ts.
 */
interface Define extends Located {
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
type DefineVersion = '1.0' | '2.0' | '2.1';
interface Located {
    /** The line on which the element opens. */
    readonly line: number;
}
interface Definition extends Located {
    readonly oid: string;
}
interface DefineStandard extends Definition {
    /** Such as SDTMIG, SDTM-IG (version 2.0) or CDISC SDTM (version 1.0). */
    readonly name: string;
    readonly version: string;
}
interface DefineTerminology extends Definition {
    /** SDTM, SEND, ADaM, DEFINE-XML and so on. */
    readonly publishingSet: string;
    /** The release's date. */
    readonly release: string;
}
/** An ItemGroupDef. */
interface DefineDataset extends Definition {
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
interface DefineItem extends Definition {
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
interface DefineVariable extends DefineItem {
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
interface DefineValueList extends Definition {
    readonly values: readonly DefineValue[];
}
/** Value-level metadata: what holds for a variable on the records that `rowsOfValue` (define-where.ts) selects. */
interface DefineValue extends DefineVariable {
    /** A record is selected by any one of them. Broken references are left out; version 1.0 has none. */
    readonly whereClauses: readonly WhereClause[];
}
interface WhereClause extends Definition {
    /** A record must meet them all. */
    readonly conditions: readonly WhereCondition[];
    readonly comment: DefineComment | null;
}
/** A RangeCheck. */
interface WhereCondition extends Located {
    readonly itemOid: string;
    /** The name of the variable tested; null where the reference is broken. */
    readonly variable: string | null;
    /** The names of the datasets that list this ItemDef. */
    readonly datasets: readonly string[];
    /** EQ, NE, LT, LE, GT, GE, IN or NOTIN, in a valid file. */
    readonly comparator: string;
    readonly values: readonly string[];
}
interface DefineCodelist extends Definition {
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
interface DefineTerm extends Located {
    readonly value: string;
    /** Null for an EnumeratedItem. */
    readonly decode: string | null;
    /** The NCI code, or ''. */
    readonly code: string;
    readonly isExtended: boolean;
}
interface ExternalDictionary extends Located {
    readonly name: string;
    readonly version: string;
    readonly href: string;
}
interface DefineOrigin extends Located {
    /** Collected (CRF or eDT before version 2.1), Derived, Assigned, Protocol, Predecessor and so on. */
    readonly type: string;
    readonly source: string;
    readonly description: string;
    readonly documents: readonly DocumentReference[];
}
interface DefineMethod extends Definition {
    readonly name: string;
    readonly type: string;
    readonly description: string;
    readonly expressions: readonly {
        readonly context: string;
        readonly code: string;
    }[];
    readonly documents: readonly DocumentReference[];
}
interface DefineComment extends Definition {
    readonly description: string;
    readonly documents: readonly DocumentReference[];
}
/** A def:leaf. Its `oid` is its ID. */
interface DefineDocument extends Definition {
    readonly href: string;
    readonly title: string;
}
interface DocumentReference extends Located {
    readonly document: DefineDocument | null;
    readonly pages: readonly PageReference[];
}
interface PageReference extends Located {
    /** PhysicalRef or NamedDestination. */
    readonly type: string;
    /** Page numbers or destinations, separated by spaces. */
    readonly list: string;
    readonly first: number | null;
    readonly last: number | null;
}
interface XmlDocument {
    readonly root: XmlElement;
    readonly hasDeclaration: boolean;
    /** As declared, or ''. */
    readonly encoding: string;
    /** Where the bytes are not in that encoding, or it is unknown, so that the text was read as best it could be. */
    readonly encodingFault: (Located & {
        readonly kind: 'unknown' | 'mismatch';
    }) | null;
    readonly stylesheet: (Located & {
        readonly href: string;
    }) | null;
    /** Every namespace that the file declares. */
    readonly namespaces: readonly string[];
    /** Every element by name, in the file's order, but for those within a vendor's extension. */
    readonly elements: ReadonlyMap<string, readonly XmlElement[]>;
}
/**
 * Names have the specification's prefixes (none for ODM; def:, xlink:, xml:, xsi:, arm:), whichever the file uses.
 * A name from any other namespace, a vendor's extension, has the prefix ext:.
 */
interface XmlElement extends Located {
    readonly name: string;
    readonly attributes: Readonly<Partial<Record<string, string>>>;
    readonly children: readonly XmlElement[];
    readonly parent: XmlElement | null;
    /** Its text, if it has no child elements. */
    readonly text: string;
}

/** The external dictionaries that a team supplied. Codes are text everywhere, even where SDTM stores them as numbers. */
interface Dictionaries {
    readonly meddra?: Meddra;
    readonly whodrug?: WhoDrug;
    /** LOINC numbers and their long common names. */
    readonly loinc?: FlatDictionary;
    /** UNIIs and their substances' preferred names. */
    readonly unii?: FlatDictionary;
    /** NUIs and their concepts' names, each with and without its kind, such as " [EPC]". */
    readonly medrt?: FlatDictionary;
    /** Concept ids and their current descriptions. */
    readonly snomed?: FlatDictionary;
}
type DictionaryName = keyof Dictionaries;
/** Codes and their terms. A code may have several terms, and a term several codes. */
interface Vocabulary {
    hasCode(code: string): boolean;
    /** Whether the dictionary still lists a code but has withdrawn it from use: non-current, deprecated or inactive. */
    isRetired(code: string): boolean;
    /** A code's terms, the preferred one first. */
    termsOf(code: string): readonly string[];
    /** The dictionary's own spellings of a term given in any letter case; empty if it has no such term. */
    spellingsOf(term: string): readonly string[];
    /** The codes of a term given in any letter case. */
    codesOf(term: string): readonly string[];
}
interface FlatDictionary extends Vocabulary {
    readonly version: string | null;
}
/** From the bottom of the hierarchy to its top. */
declare const MEDDRA_LEVELS: readonly ["LLT", "PT", "HLT", "HLGT", "SOC"];
type MeddraLevel = (typeof MEDDRA_LEVELS)[number];
interface Meddra {
    readonly version: string | null;
    readonly levels: Readonly<Record<MeddraLevel, Vocabulary>>;
    /** The codes one level up that a code is linked to: one PT for an LLT, several HLTs for a PT, none for a SOC. */
    parentsOf(level: MeddraLevel, code: string): readonly string[];
    /** The code of a preferred term's primary system organ class. */
    primarySocOf(ptCode: string): string | undefined;
}
interface WhoDrug {
    readonly version: string | null;
    /** Drug names by drug code: the record number and both sequence numbers, 11 characters. */
    readonly drugs: Vocabulary;
    /** ATC texts by ATC code, of every level. */
    readonly classes: Vocabulary;
    /** The ATC codes assigned to a drug code. The classes above them are their prefixes. */
    classesOf(drugCode: string): readonly string[];
}

type ProblemKind = 
/** Nothing could be read: truncated, corrupt, another format, an LFS pointer, past a limit. */
'unreadable'
/** The file breaks its format's rules, but was read: a wrong record count or row length, several members. */
 | 'malformed'
/** A cell is not of its variable's type. */
 | 'value-type'
/** The file departs from its format in a way that costs nothing, such as a label that is not text. */
 | 'irregular'
/** Two files hold the same dataset and neither is clearly the one meant, or their contents disagree. */
 | 'duplicate-dataset'
/** define.xml is there, but could not be read. */
 | 'define-unreadable';
/** Something wrong with a file, noticed while reading it. A rule turns each kind into a finding. */
interface FileProblem {
    readonly kind: ProblemKind;
    /** The path as reports show it. */
    readonly file: string;
    /** The dataset that the file holds or should hold. */
    readonly dataset: string | null;
    /** The cause, in a sentence that holds no subject's data. */
    readonly message: string;
    readonly fix: string;
    readonly variable?: string;
    readonly line?: number;
    /** The rows concerned, of the dataset that was read. */
    readonly rows?: RowSet;
    /** What the file holds at each of those rows, where the dataset could not keep it. */
    readonly cells?: ReadonlyMap<number, Value>;
}

interface StudyContent {
    /** Each record of the study once: never both a whole dataset and its split parts. */
    readonly datasets: readonly Dataset[];
    /** The study's folder as reports show it. */
    readonly path?: string;
    /** Parts in a split/ folder that repeat a whole dataset among `datasets`. Rules about records do not run on them. */
    readonly splitCopies?: readonly Dataset[];
    readonly define?: Define | null;
    readonly dictionaries?: Dictionaries;
    readonly problems?: readonly FileProblem[];
    /** The names of all files in the study's folder, datasets or not. */
    readonly fileNames?: readonly string[];
    /** Whether these are only some of the study's datasets, so that an absent one is no fault. */
    readonly isPartial?: boolean;
}
/** Everything that rules may look at. */
declare class Study {
    #private;
    readonly datasets: readonly Dataset[];
    readonly path: string;
    readonly splitCopies: readonly Dataset[];
    readonly define: Define | null;
    readonly dictionaries: Dictionaries;
    readonly problems: readonly FileProblem[];
    readonly fileNames: readonly string[];
    readonly isPartial: boolean;
    constructor(content: StudyContent);
    /** One dataset for each domain, its split parts together. */
    get domains(): Dataset[];
    /** A domain, its split parts together. */
    domain(code: string): Dataset | undefined;
    /** A physical dataset. */
    dataset(name: string): Dataset | undefined;
    /** Whether a file of this dataset or domain is there but could not be read: it is then neither absent nor whole. */
    isUnreadable(name: string): boolean;
    /** Whether the study has no file of this domain at all. */
    lacks(domain: string): boolean;
    /** The filled values of a trial summary parameter. */
    trialSummary(parameter: string): string[];
    /** The first STUDYID in DM, TS or any other dataset. */
    get id(): string | null;
}

type StandardName = 'sdtmig' | 'sendig';
type DatasetClass = 'INTERVENTIONS' | 'EVENTS' | 'FINDINGS' | 'FINDINGS ABOUT' | 'SPECIAL PURPOSE' | 'TRIAL DESIGN' | 'STUDY REFERENCE' | 'RELATIONSHIP';
type Core = 'Req' | 'Exp' | 'Perm';
/** A variable as the standard describes it, with the sponsor's overrides applied and "--" resolved. */
interface VariableSpec {
    readonly name: string;
    readonly label: string;
    readonly type: VariableType;
    /** Identifier, Topic, Timing, Record Qualifier and so on; empty where the source gives none. */
    readonly role: string;
    readonly core: Core;
    /** NCI codes, or the names of the sponsor's own codelists. A value may come from any of them. */
    readonly codelists: readonly string[];
    /** Whether the configuration chose `codelists`, which then come before define.xml's. */
    readonly hasSponsorCodelist?: boolean;
    /**
     * An external format or dictionary, worded alike in every version: "ISO 8601 datetime or interval", "ISO 8601
     * duration", "ISO 8601 duration or interval", "ISO 3166-1 Alpha-3", "ISO 21090 NullFlavor", "MedDRA", "LOINC" or
     * "number-number".
     */
    readonly format: string | null;
    /** Whether the guide lists it for this dataset, or only the model allows it in the class. */
    readonly origin: 'guide' | 'model';
    /** The model's restriction on its use, such as "Not in human clinical trials". */
    readonly restriction: string | null;
}
/** What the standard says about one dataset of a study. */
interface DatasetSpec {
    /** Null where a custom dataset fits no class. */
    readonly class: DatasetClass | null;
    /** The guide's label; null for a custom domain, and where no guide gives one (LC, most associated persons). */
    readonly label: string | null;
    /** Whether neither the guide, its supplements for devices and associated persons, nor the model defines it. */
    readonly isCustom: boolean;
    /**
     * The variables that the guide lists, in its order. For a custom domain, those that the model requires of its
     * class; for associated persons, the parent domain's with APID and its kin in place of USUBJID.
     */
    readonly variables: readonly VariableSpec[];
    /**
     * The variables that the model allows in this class or dataset, in the model's order. Those that it reserves for
     * other domains are left out; any other limit is in a variable's `restriction`.
     */
    readonly modelVariables: readonly VariableSpec[];
    /** The sponsor's keys if configured, otherwise our default. define.xml is not consulted here. */
    readonly keys: {
        readonly variables: readonly string[];
        readonly origin: 'configuration' | 'default';
    };
    /**
     * The guide's variable, failing that the model's, or one that the guide's text allows and neither list has (COVAL1,
     * TSVAL2, SVSEQ, DMXFN). Undefined means that the variable is not allowed. The name may start with "--".
     */
    variable(name: string): VariableSpec | undefined;
    /** The first later version of the guide that allows a variable which this one does not. */
    laterVersionWith(name: string): string | undefined;
}
interface Term {
    readonly value: string;
    /** The NCI code; empty in a sponsor's codelist. */
    readonly code: string;
    readonly synonyms: readonly string[];
}
interface Codelist {
    /** The NCI code, such as C66768, or the name of a sponsor's codelist. */
    readonly code: string;
    /** The submission value, such as OUT. */
    readonly shortName: string;
    readonly name: string;
    readonly isExtensible: boolean;
    /** By submission value. */
    readonly terms: ReadonlyMap<string, Term>;
    termWithCode(code: string): Term | undefined;
}
/** One release of controlled terminology. A codelist is opened when first asked for. */
interface Terminology {
    /** The release's date, such as 2025-03-28, or the name of the file given where that has no date. */
    readonly release: string;
    /** By NCI code or short name. */
    codelist(id: string): Codelist | undefined;
    /** What the release holds, without opening any codelist. */
    index(): readonly Pick<Codelist, 'code' | 'shortName' | 'name' | 'isExtensible'>[];
}
/** A standard as it was asked for, which may not be a bundled guide: "tig", "sendig-dart", SDTMIG "4.0". */
interface DeclaredStandard {
    /** In lower case. */
    readonly name: string;
    readonly version: string;
    /** For the TIG, "sdtm" or "send". */
    readonly substandard: string | null;
}
/** The guide and terminology that a study is judged by. */
interface Standard {
    readonly name: StandardName;
    readonly version: string;
    /** What was asked for. `name` and `version` are those of the bundled guide that it follows. */
    readonly declared: DeclaredStandard;
    /** The version of the SDTM model that the guide implements. */
    readonly modelVersion: string;
    /** Includes the sponsor's own codelists and added terms. */
    readonly terminology: Terminology;
    /** The release that the study names, where it is not at hand and `terminology` stands in for it. */
    readonly standsInFor: string | null;
    /** Whether nothing names a release, so that `terminology` is merely the default. */
    readonly isReleaseAssumed: boolean;
    /** The codes of the domains that the guide and its supplements define. */
    readonly domains: readonly string[];
    describe(dataset: Dataset): DatasetSpec;
    /** Whether the guide's version is this one or later. */
    isAtLeast(version: string): boolean;
    /** The other bundled releases of the same terminology. */
    otherReleases(): readonly Terminology[];
}

/** Worst first. */
declare const SEVERITIES: readonly ["ERROR", "WARNING", "NOTICE"];
type Severity = (typeof SEVERITIES)[number];
declare const CATEGORIES: readonly ["TERMINOLOGY", "PRESENCE", "CONSISTENCY", "LIMIT", "FORMAT", "FDA_BUSINESS", "FDA_TRC"];
type Category = (typeof CATEGORIES)[number];
/** Who publishes a cited id. `legacy` ids are the product's own earlier names for a check. */
declare const AUTHORITIES: readonly ["fda", "p21", "cdisc", "core", "legacy"];
type Authority = (typeof AUTHORITIES)[number];
declare const AGENCIES: readonly ["FDA", "PMDA"];
type Agency = (typeof AGENCIES)[number];

/** Another publisher's id that stands for only some of a rule's findings. */
interface NarrowCitation {
    readonly id: string;
    /** Codes, or the patterns SUPP-- and AP--. */
    readonly domains?: readonly string[];
    /** Names, which may start with "--". They are compared with the finding's first variable. */
    readonly variables?: readonly string[];
    /** Compared with the finding's `part` and `moreParts`. */
    readonly parts?: readonly string[];
    /**
     * The id is another rule's, which leaves some of its records to this one so that none is reported twice. It
     * chooses these findings, but does not switch them off, re-grade or waive them.
     */
    readonly isIncidental?: boolean;
}
type Citation = string | NarrowCitation;
/** Where a rule applies. Elsewhere it is not applicable, which is not reported. */
interface Scope {
    readonly standards?: readonly StandardName[];
    /** The first and last versions of SDTMIG that have the rule. They do not restrict SENDIG. */
    readonly since?: string;
    readonly until?: string;
    /** Which guides have the rule, where the three fields above cannot say. */
    readonly isFor?: (standard: Standard) => boolean;
    /** A dataset is in scope if it is of one of the classes or one of the domains. FINDINGS includes FINDINGS ABOUT. */
    readonly classes?: readonly DatasetClass[];
    /** Codes, or the patterns SUPP-- and AP--. */
    readonly domains?: readonly string[];
    readonly exceptDomains?: readonly string[];
    /** All must be present. Without a Required or Expected one, the rule is skipped instead. */
    readonly variables?: readonly string[];
    /** At least one must be present. */
    readonly anyVariable?: readonly string[];
    /** A simplified ts.xpt is no SDTM dataset, and only rules that say so see it. */
    readonly simplifiedTs?: boolean;
    /** For what the fields above cannot say. `dataset` is null for a rule that runs once per study. */
    readonly applies?: (target: {
        study: Study;
        standard: Standard;
        dataset: Dataset | null;
    }) => boolean;
}
/** What a rule cannot judge without. Where one is missing the rule is skipped, and the report says why. */
interface Needs {
    /** Variables that it reads. An absent Permissible one reads as blank and is no reason to skip. */
    readonly variables?: readonly string[];
    /** Other domains, which must have records, and the variables that it reads there. */
    readonly datasets?: Readonly<Record<string, readonly string[]>>;
    readonly define?: boolean;
    readonly labels?: boolean;
    readonly lengths?: boolean;
    /** The dataset's file, which one held in memory lacks. */
    readonly file?: boolean;
    readonly dictionary?: DictionaryName;
    /** The rule concludes something from a dataset's absence, so a partial study cannot be judged. */
    readonly wholeStudy?: boolean;
}
/** What a finding is about. */
type Place = 
/** Records of the dataset being checked. An empty set is no finding. */
RowSet
/** Records of another dataset. */
 | {
    readonly dataset: Dataset;
    readonly rows: RowSet;
}
/** A dataset itself or, with `variables`, one of its variables. */
 | Dataset
/** A line of define.xml: any of its elements will do. */
 | {
    readonly line: number;
}
/** A file that gave no dataset, or a line of one. */
 | {
    readonly file: string;
    readonly line?: number | undefined;
} | Study;
interface Details {
    /** What is wrong. It holds names and the standard's terms, never a subject's data. "--SEQ" becomes "AESEQ". */
    readonly message: string;
    readonly fix: string;
    /** The variables that the finding is about, the faulty one first. Their values are shown for each record. */
    readonly variables?: readonly string[];
    /** What the first variable should hold. The function runs only for the records that get printed. */
    readonly expected?: string | ((row: number) => string | null);
    /** More values to show, such as DM's beside a record of AE. The function runs only for printed records. */
    readonly values?: Readonly<Record<string, Value>> | ((row: number) => Readonly<Record<string, Value>>);
    /** In place of the rule's own, for this finding. */
    readonly severity?: Severity;
    /** The milder severity is not for doubt, so an agency that is stricter has its way. */
    readonly isCertain?: boolean;
    /** Which of the rule's cases this is, for citations that cover only some of them. */
    readonly part?: string;
    /** What else is true of the records, for citations alone: unlike `part`, it does not make a finding another. */
    readonly moreParts?: readonly string[];
    /** The dataset concerned, where the place does not say: one that is absent, or one described in define.xml. */
    readonly dataset?: string | null;
}
interface StudyContext {
    readonly study: Study;
    readonly standard: Standard;
    readonly report: (place: Place, details: Details) => void;
    /** Records that some or all of the check could not be done, for a reason that `needs` cannot state. */
    readonly skip: (reason: string) => void;
    /** A domain named in `needs.datasets`. */
    readonly domain: (code: string) => Dataset;
}
interface DatasetContext extends StudyContext {
    readonly dataset: Dataset;
    readonly spec: DatasetSpec;
}
interface DefineContext extends StudyContext {
    readonly define: Define;
}
interface RuleMetadata {
    /** Readable and permanent, such as study-day-zero. */
    readonly id: string;
    /** One sentence that is true of valid data. */
    readonly description: string;
    readonly category: Category;
    readonly severity: Severity;
    /** How to fix a finding, in general, for the catalogue. Each finding brings its own, exact fix. */
    readonly fix?: string;
    /** Ids whose check this rule does. Each works wherever the rule's own id does. */
    readonly references?: Readonly<Partial<Record<Authority, readonly Citation[]>>>;
    readonly scope?: Scope;
    readonly needs?: Needs;
    /** `published` is one of CDISC's Open Rules, which gives way to a built-in rule that cites it. */
    readonly origin?: 'published' | 'local';
    /** Runs even when other rules are chosen, because a file that was not read must never pass in silence. */
    readonly isEssential?: boolean;
}
/** Runs once per physical dataset, or once per domain with its split parts together. */
interface DatasetRule extends RuleMetadata {
    readonly level: 'dataset' | 'domain';
    evaluate(context: DatasetContext): void;
}
interface StudyRule extends RuleMetadata {
    readonly level: 'study';
    evaluate(context: StudyContext): void;
}
/** Runs once on define.xml, and is skipped without one. */
interface DefineRule extends RuleMetadata {
    readonly level: 'define';
    evaluate(context: DefineContext): void;
}
type Rule = DatasetRule | StudyRule | DefineRule;
/** Gives a rule's `evaluate` the context of its level. */
declare function defineRule(rule: Rule): Rule;

/** The waiver that accepts a finding. */
interface Acceptance {
    readonly reason: string;
    readonly expires: string | null;
}
/**
 * One thing that a rule reported, in one physical dataset. It holds its records as a set; locations and values are
 * produced only for what gets printed. Review splits a finding where its records differ in `change` or `waiver`.
 */
interface Finding {
    readonly rule: Rule;
    readonly severity: Severity;
    /** The severity before the profile and the configuration had their say. */
    readonly defaultSeverity: Severity;
    readonly isCertain?: boolean | undefined;
    readonly rejectedBy: readonly Agency[];
    readonly domain: string | null;
    readonly datasetName: string | null;
    /** Null where the dataset is absent or unreadable, or the finding is about something else. */
    readonly dataset: Dataset | null;
    /** Null unless the finding is about records. */
    readonly rows: RowSet | null;
    readonly variables: readonly string[];
    readonly file: string | null;
    readonly line: number | null;
    readonly part: string | null;
    readonly moreParts?: readonly string[] | undefined;
    readonly message: string;
    readonly fix: string;
    /** These take a row of `dataset`, or 0 for a finding without rows. */
    readonly expected: (row: number) => string | null;
    readonly moreValues: (row: number) => Readonly<Record<string, Value>>;
    /** Null until compared with a base. */
    readonly change: 'new' | 'unchanged' | null;
    readonly waiver: Acceptance | null;
}

declare const locationSchema: z.ZodObject<{
    file: z.ZodNullable<z.ZodString>;
    record: z.ZodNullable<z.ZodInt>;
    line: z.ZodNullable<z.ZodInt>;
    values: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
    keys: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
    expected: z.ZodNullable<z.ZodString>;
    message: z.ZodOptional<z.ZodString>;
    change: z.ZodOptional<z.ZodEnum<{
        new: "new";
        unchanged: "unchanged";
    }>>;
    waiver: z.ZodOptional<z.ZodObject<{
        reason: z.ZodString;
        expires: z.ZodNullable<z.ZodString>;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare const validationResultSchema: z.ZodObject<{
    ruleId: z.ZodString;
    ruleDescription: z.ZodString;
    category: z.ZodEnum<{
        TERMINOLOGY: "TERMINOLOGY";
        PRESENCE: "PRESENCE";
        CONSISTENCY: "CONSISTENCY";
        LIMIT: "LIMIT";
        FORMAT: "FORMAT";
        FDA_BUSINESS: "FDA_BUSINESS";
        FDA_TRC: "FDA_TRC";
    }>;
    severity: z.ZodEnum<{
        ERROR: "ERROR";
        WARNING: "WARNING";
        NOTICE: "NOTICE";
    }>;
    defaultSeverity: z.ZodEnum<{
        ERROR: "ERROR";
        WARNING: "WARNING";
        NOTICE: "NOTICE";
    }>;
    rejectedBy: z.ZodArray<z.ZodEnum<{
        FDA: "FDA";
        PMDA: "PMDA";
    }>>;
    domain: z.ZodNullable<z.ZodString>;
    dataset: z.ZodNullable<z.ZodString>;
    variable: z.ZodNullable<z.ZodString>;
    message: z.ZodString;
    fixSuggestion: z.ZodString;
    affectedCount: z.ZodInt;
    waivedCount: z.ZodInt;
    waiverReasons: z.ZodArray<z.ZodString>;
    newCount: z.ZodNullable<z.ZodInt>;
    p21Equivalent: z.ZodNullable<z.ZodString>;
    references: z.ZodObject<{
        fda: z.ZodArray<z.ZodString>;
        p21: z.ZodArray<z.ZodString>;
        cdisc: z.ZodArray<z.ZodString>;
        core: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
    locations: z.ZodArray<z.ZodObject<{
        file: z.ZodNullable<z.ZodString>;
        record: z.ZodNullable<z.ZodInt>;
        line: z.ZodNullable<z.ZodInt>;
        values: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
        keys: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
        expected: z.ZodNullable<z.ZodString>;
        message: z.ZodOptional<z.ZodString>;
        change: z.ZodOptional<z.ZodEnum<{
            new: "new";
            unchanged: "unchanged";
        }>>;
        waiver: z.ZodOptional<z.ZodObject<{
            reason: z.ZodString;
            expires: z.ZodNullable<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
}, z.core.$strip>;
declare const unjudgedSchema: z.ZodObject<{
    ruleId: z.ZodString;
    dataset: z.ZodNullable<z.ZodString>;
    reason: z.ZodString;
}, z.core.$strip>;
declare const coveredSchema: z.ZodObject<{
    ruleId: z.ZodString;
    by: z.ZodArray<z.ZodString>;
}, z.core.$strip>;
declare const ruleOutcomeSchema: z.ZodObject<{
    ruleId: z.ZodString;
    description: z.ZodOptional<z.ZodString>;
    outcome: z.ZodEnum<{
        passed: "passed";
        skipped: "skipped";
        crashed: "crashed";
        covered: "covered";
        failed: "failed";
        "not applicable": "not applicable";
    }>;
}, z.core.$strip>;
declare const validationReportSchema: z.ZodObject<{
    studyId: z.ZodNullable<z.ZodString>;
    path: z.ZodString;
    standard: z.ZodObject<{
        name: z.ZodString;
        version: z.ZodString;
        terminology: z.ZodString;
        reason: z.ZodString;
        terminologyReason: z.ZodString;
    }, z.core.$strip>;
    domainsValidated: z.ZodArray<z.ZodString>;
    totalRulesRun: z.ZodInt;
    errorCount: z.ZodInt;
    warningCount: z.ZodInt;
    noticeCount: z.ZodInt;
    passRate: z.ZodNumber;
    submissionReady: z.ZodBoolean;
    notReadyBecause: z.ZodArray<z.ZodString>;
    summaryByDomain: z.ZodRecord<z.ZodString, z.ZodObject<{
        errors: z.ZodInt;
        warnings: z.ZodInt;
        notices: z.ZodInt;
    }, z.core.$strip>>;
    summaryByCategory: z.ZodRecord<z.ZodString, z.ZodObject<{
        errors: z.ZodInt;
        warnings: z.ZodInt;
        notices: z.ZodInt;
    }, z.core.$strip>>;
    results: z.ZodArray<z.ZodObject<{
        ruleId: z.ZodString;
        ruleDescription: z.ZodString;
        category: z.ZodEnum<{
            TERMINOLOGY: "TERMINOLOGY";
            PRESENCE: "PRESENCE";
            CONSISTENCY: "CONSISTENCY";
            LIMIT: "LIMIT";
            FORMAT: "FORMAT";
            FDA_BUSINESS: "FDA_BUSINESS";
            FDA_TRC: "FDA_TRC";
        }>;
        severity: z.ZodEnum<{
            ERROR: "ERROR";
            WARNING: "WARNING";
            NOTICE: "NOTICE";
        }>;
        defaultSeverity: z.ZodEnum<{
            ERROR: "ERROR";
            WARNING: "WARNING";
            NOTICE: "NOTICE";
        }>;
        rejectedBy: z.ZodArray<z.ZodEnum<{
            FDA: "FDA";
            PMDA: "PMDA";
        }>>;
        domain: z.ZodNullable<z.ZodString>;
        dataset: z.ZodNullable<z.ZodString>;
        variable: z.ZodNullable<z.ZodString>;
        message: z.ZodString;
        fixSuggestion: z.ZodString;
        affectedCount: z.ZodInt;
        waivedCount: z.ZodInt;
        waiverReasons: z.ZodArray<z.ZodString>;
        newCount: z.ZodNullable<z.ZodInt>;
        p21Equivalent: z.ZodNullable<z.ZodString>;
        references: z.ZodObject<{
            fda: z.ZodArray<z.ZodString>;
            p21: z.ZodArray<z.ZodString>;
            cdisc: z.ZodArray<z.ZodString>;
            core: z.ZodArray<z.ZodString>;
        }, z.core.$strip>;
        locations: z.ZodArray<z.ZodObject<{
            file: z.ZodNullable<z.ZodString>;
            record: z.ZodNullable<z.ZodInt>;
            line: z.ZodNullable<z.ZodInt>;
            values: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
            keys: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
            expected: z.ZodNullable<z.ZodString>;
            message: z.ZodOptional<z.ZodString>;
            change: z.ZodOptional<z.ZodEnum<{
                new: "new";
                unchanged: "unchanged";
            }>>;
            waiver: z.ZodOptional<z.ZodObject<{
                reason: z.ZodString;
                expires: z.ZodNullable<z.ZodString>;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    skipped: z.ZodArray<z.ZodObject<{
        ruleId: z.ZodString;
        dataset: z.ZodNullable<z.ZodString>;
        reason: z.ZodString;
    }, z.core.$strip>>;
    crashed: z.ZodArray<z.ZodObject<{
        ruleId: z.ZodString;
        dataset: z.ZodNullable<z.ZodString>;
        reason: z.ZodString;
    }, z.core.$strip>>;
    covered: z.ZodArray<z.ZodObject<{
        ruleId: z.ZodString;
        by: z.ZodArray<z.ZodString>;
    }, z.core.$strip>>;
    rules: z.ZodArray<z.ZodObject<{
        ruleId: z.ZodString;
        description: z.ZodOptional<z.ZodString>;
        outcome: z.ZodEnum<{
            passed: "passed";
            skipped: "skipped";
            crashed: "crashed";
            covered: "covered";
            failed: "failed";
            "not applicable": "not applicable";
        }>;
    }, z.core.$strip>>;
    datasets: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        domain: z.ZodString;
        class: z.ZodNullable<z.ZodString>;
        label: z.ZodNullable<z.ZodString>;
        file: z.ZodNullable<z.ZodString>;
        format: z.ZodNullable<z.ZodString>;
        sizeBytes: z.ZodNullable<z.ZodInt>;
        recordCount: z.ZodInt;
        variableCount: z.ZodInt;
    }, z.core.$strip>>;
    notes: z.ZodArray<z.ZodString>;
}, z.core.$strip>;
type Location = z.infer<typeof locationSchema>;
type ValidationResult = z.infer<typeof validationResultSchema>;
type Unjudged = z.infer<typeof unjudgedSchema>;
type Covered = z.infer<typeof coveredSchema>;
type RuleOutcome = z.infer<typeof ruleOutcomeSchema>;
type StudyReport = z.infer<typeof validationReportSchema>;

/** All that running the rules on a study gave. */
interface Run {
    readonly study: Study;
    readonly standard: Standard;
    readonly findings: readonly Finding[];
    readonly skipped: readonly Unjudged[];
    readonly crashed: readonly Unjudged[];
    readonly covered: readonly Covered[];
    /** One for each rule that was asked for. */
    readonly outcomes: readonly RuleOutcome[];
    /** The rejection criteria that are switched off, wholly or in part. */
    readonly disabledCriteria: readonly string[];
    /** By rule id. */
    readonly milliseconds: ReadonlyMap<string, number>;
}

/** Results, with what is known of the run that gave them. `ValidationEngine.validateAll` returns all of it. */
interface Validation extends Partial<Run> {
    readonly results: readonly ValidationResult[];
    readonly standardReason?: string;
    readonly terminologyReason?: string;
    /** Whether only some rules or domains were asked for. */
    readonly isNarrowed?: boolean;
    readonly notes?: readonly string[];
}
/** The verdict on one study, as plain data. */
type ValidationReport = StudyReport;
declare const ValidationReport: {
    /** Given results alone, the report knows only the domains that they name. */
    fromResults(given: Validation | ValidationResult[]): ValidationReport;
};

type EngineOptions = Pick<Settings, 'standard' | 'ct' | 'overrides' | 'profile' | 'only' | 'skip' | 'rules' | 'partial' | 'maxLocations'>;
interface ResultFilter {
    readonly category?: Category;
    readonly severity?: Severity;
    readonly domain?: string;
}
/** Runs registered rules on datasets held in memory. */
declare class Engine {
    #private;
    constructor(options?: EngineOptions);
    get rules(): Rule[];
    register(...rules: Rule[]): this;
    /** Runs every rule, those across datasets included. */
    validateAll(datasets: Study | readonly Dataset[]): Validation & Run;
    /** Runs the rules about one dataset or its split parts. `others`, such as DM, are looked at but not judged. */
    validateDomain(dataset: Dataset, others?: readonly Dataset[]): Validation & Run;
    filterResults(results: readonly ValidationResult[], { category, severity, domain }: ResultFilter): ValidationResult[];
}

/** The JSON report. Every other format is made from it. */
declare const reportSchema: z.ZodObject<{
    schemaVersion: z.ZodLiteral<1>;
    generatedAt: z.ZodString;
    passed: z.ZodBoolean;
    gate: z.ZodObject<{
        mode: z.ZodEnum<{
            all: "all";
            new: "new";
        }>;
        failOn: z.ZodEnum<{
            error: "error";
            warning: "warning";
            notice: "notice";
            never: "never";
        }>;
        blocking: z.ZodObject<{
            errors: z.ZodInt;
            warnings: z.ZodInt;
            notices: z.ZodInt;
        }, z.core.$strip>;
    }, z.core.$strip>;
    guard: z.ZodNullable<z.ZodObject<{
        judgedBy: z.ZodEnum<{
            head: "head";
            base: "base";
        }>;
        changes: z.ZodArray<z.ZodObject<{
            file: z.ZodString;
            kind: z.ZodEnum<{
                configuration: "configuration";
                waivers: "waivers";
                rules: "rules";
            }>;
            status: z.ZodEnum<{
                added: "added";
                removed: "removed";
                changed: "changed";
            }>;
            details: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>>;
        silenced: z.ZodArray<z.ZodObject<{
            ruleId: z.ZodString;
            dataset: z.ZodNullable<z.ZodString>;
            count: z.ZodInt;
            how: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    studies: z.ZodArray<z.ZodObject<{
        studyId: z.ZodNullable<z.ZodString>;
        path: z.ZodString;
        standard: z.ZodObject<{
            name: z.ZodString;
            version: z.ZodString;
            terminology: z.ZodString;
            reason: z.ZodString;
            terminologyReason: z.ZodString;
        }, z.core.$strip>;
        domainsValidated: z.ZodArray<z.ZodString>;
        totalRulesRun: z.ZodInt;
        errorCount: z.ZodInt;
        warningCount: z.ZodInt;
        noticeCount: z.ZodInt;
        passRate: z.ZodNumber;
        submissionReady: z.ZodBoolean;
        notReadyBecause: z.ZodArray<z.ZodString>;
        summaryByDomain: z.ZodRecord<z.ZodString, z.ZodObject<{
            errors: z.ZodInt;
            warnings: z.ZodInt;
            notices: z.ZodInt;
        }, z.core.$strip>>;
        summaryByCategory: z.ZodRecord<z.ZodString, z.ZodObject<{
            errors: z.ZodInt;
            warnings: z.ZodInt;
            notices: z.ZodInt;
        }, z.core.$strip>>;
        results: z.ZodArray<z.ZodObject<{
            ruleId: z.ZodString;
            ruleDescription: z.ZodString;
            category: z.ZodEnum<{
                TERMINOLOGY: "TERMINOLOGY";
                PRESENCE: "PRESENCE";
                CONSISTENCY: "CONSISTENCY";
                LIMIT: "LIMIT";
                FORMAT: "FORMAT";
                FDA_BUSINESS: "FDA_BUSINESS";
                FDA_TRC: "FDA_TRC";
            }>;
            severity: z.ZodEnum<{
                ERROR: "ERROR";
                WARNING: "WARNING";
                NOTICE: "NOTICE";
            }>;
            defaultSeverity: z.ZodEnum<{
                ERROR: "ERROR";
                WARNING: "WARNING";
                NOTICE: "NOTICE";
            }>;
            rejectedBy: z.ZodArray<z.ZodEnum<{
                FDA: "FDA";
                PMDA: "PMDA";
            }>>;
            domain: z.ZodNullable<z.ZodString>;
            dataset: z.ZodNullable<z.ZodString>;
            variable: z.ZodNullable<z.ZodString>;
            message: z.ZodString;
            fixSuggestion: z.ZodString;
            affectedCount: z.ZodInt;
            waivedCount: z.ZodInt;
            waiverReasons: z.ZodArray<z.ZodString>;
            newCount: z.ZodNullable<z.ZodInt>;
            p21Equivalent: z.ZodNullable<z.ZodString>;
            references: z.ZodObject<{
                fda: z.ZodArray<z.ZodString>;
                p21: z.ZodArray<z.ZodString>;
                cdisc: z.ZodArray<z.ZodString>;
                core: z.ZodArray<z.ZodString>;
            }, z.core.$strip>;
            locations: z.ZodArray<z.ZodObject<{
                file: z.ZodNullable<z.ZodString>;
                record: z.ZodNullable<z.ZodInt>;
                line: z.ZodNullable<z.ZodInt>;
                values: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
                keys: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
                expected: z.ZodNullable<z.ZodString>;
                message: z.ZodOptional<z.ZodString>;
                change: z.ZodOptional<z.ZodEnum<{
                    new: "new";
                    unchanged: "unchanged";
                }>>;
                waiver: z.ZodOptional<z.ZodObject<{
                    reason: z.ZodString;
                    expires: z.ZodNullable<z.ZodString>;
                }, z.core.$strip>>;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
        skipped: z.ZodArray<z.ZodObject<{
            ruleId: z.ZodString;
            dataset: z.ZodNullable<z.ZodString>;
            reason: z.ZodString;
        }, z.core.$strip>>;
        crashed: z.ZodArray<z.ZodObject<{
            ruleId: z.ZodString;
            dataset: z.ZodNullable<z.ZodString>;
            reason: z.ZodString;
        }, z.core.$strip>>;
        covered: z.ZodArray<z.ZodObject<{
            ruleId: z.ZodString;
            by: z.ZodArray<z.ZodString>;
        }, z.core.$strip>>;
        rules: z.ZodArray<z.ZodObject<{
            ruleId: z.ZodString;
            description: z.ZodOptional<z.ZodString>;
            outcome: z.ZodEnum<{
                passed: "passed";
                skipped: "skipped";
                crashed: "crashed";
                covered: "covered";
                failed: "failed";
                "not applicable": "not applicable";
            }>;
        }, z.core.$strip>>;
        datasets: z.ZodArray<z.ZodObject<{
            name: z.ZodString;
            domain: z.ZodString;
            class: z.ZodNullable<z.ZodString>;
            label: z.ZodNullable<z.ZodString>;
            file: z.ZodNullable<z.ZodString>;
            format: z.ZodNullable<z.ZodString>;
            sizeBytes: z.ZodNullable<z.ZodInt>;
            recordCount: z.ZodInt;
            variableCount: z.ZodInt;
        }, z.core.$strip>>;
        notes: z.ZodArray<z.ZodString>;
        comparison: z.ZodNullable<z.ZodObject<{
            base: z.ZodString;
            unavailableBecause: z.ZodNullable<z.ZodString>;
            new: z.ZodObject<{
                errors: z.ZodInt;
                warnings: z.ZodInt;
                notices: z.ZodInt;
            }, z.core.$strip>;
            fixed: z.ZodArray<z.ZodObject<{
                ruleId: z.ZodString;
                ruleDescription: z.ZodString;
                category: z.ZodEnum<{
                    TERMINOLOGY: "TERMINOLOGY";
                    PRESENCE: "PRESENCE";
                    CONSISTENCY: "CONSISTENCY";
                    LIMIT: "LIMIT";
                    FORMAT: "FORMAT";
                    FDA_BUSINESS: "FDA_BUSINESS";
                    FDA_TRC: "FDA_TRC";
                }>;
                severity: z.ZodEnum<{
                    ERROR: "ERROR";
                    WARNING: "WARNING";
                    NOTICE: "NOTICE";
                }>;
                defaultSeverity: z.ZodEnum<{
                    ERROR: "ERROR";
                    WARNING: "WARNING";
                    NOTICE: "NOTICE";
                }>;
                rejectedBy: z.ZodArray<z.ZodEnum<{
                    FDA: "FDA";
                    PMDA: "PMDA";
                }>>;
                domain: z.ZodNullable<z.ZodString>;
                dataset: z.ZodNullable<z.ZodString>;
                variable: z.ZodNullable<z.ZodString>;
                message: z.ZodString;
                fixSuggestion: z.ZodString;
                affectedCount: z.ZodInt;
                waivedCount: z.ZodInt;
                waiverReasons: z.ZodArray<z.ZodString>;
                newCount: z.ZodNullable<z.ZodInt>;
                p21Equivalent: z.ZodNullable<z.ZodString>;
                references: z.ZodObject<{
                    fda: z.ZodArray<z.ZodString>;
                    p21: z.ZodArray<z.ZodString>;
                    cdisc: z.ZodArray<z.ZodString>;
                    core: z.ZodArray<z.ZodString>;
                }, z.core.$strip>;
                locations: z.ZodArray<z.ZodObject<{
                    file: z.ZodNullable<z.ZodString>;
                    record: z.ZodNullable<z.ZodInt>;
                    line: z.ZodNullable<z.ZodInt>;
                    values: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
                    keys: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
                    expected: z.ZodNullable<z.ZodString>;
                    message: z.ZodOptional<z.ZodString>;
                    change: z.ZodOptional<z.ZodEnum<{
                        new: "new";
                        unchanged: "unchanged";
                    }>>;
                    waiver: z.ZodOptional<z.ZodObject<{
                        reason: z.ZodString;
                        expires: z.ZodNullable<z.ZodString>;
                    }, z.core.$strip>>;
                }, z.core.$strip>>;
            }, z.core.$strip>>;
            diff: z.ZodArray<z.ZodObject<{
                dataset: z.ZodString;
                status: z.ZodEnum<{
                    added: "added";
                    removed: "removed";
                    changed: "changed";
                    unchanged: "unchanged";
                    unreadable: "unreadable";
                }>;
                records: z.ZodObject<{
                    before: z.ZodInt;
                    after: z.ZodInt;
                    added: z.ZodInt;
                    removed: z.ZodInt;
                    changed: z.ZodInt;
                }, z.core.$strip>;
                subjects: z.ZodObject<{
                    gainedCount: z.ZodInt;
                    lostCount: z.ZodInt;
                    gained: z.ZodArray<z.ZodString>;
                    lost: z.ZodArray<z.ZodString>;
                }, z.core.$strip>;
                variablesAdded: z.ZodArray<z.ZodString>;
                variablesRemoved: z.ZodArray<z.ZodString>;
                attributes: z.ZodArray<z.ZodObject<{
                    variable: z.ZodNullable<z.ZodString>;
                    attribute: z.ZodString;
                    before: z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>;
                    after: z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>;
                }, z.core.$strip>>;
                changedCellCount: z.ZodInt;
                cells: z.ZodArray<z.ZodObject<{
                    record: z.ZodInt;
                    keys: z.ZodRecord<z.ZodString, z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>>;
                    variable: z.ZodString;
                    before: z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>;
                    after: z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodNull]>;
                }, z.core.$strip>>;
            }, z.core.$strip>>;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    removedStudies: z.ZodOptional<z.ZodArray<z.ZodString>>;
    waivers: z.ZodArray<z.ZodObject<{
        file: z.ZodString;
        line: z.ZodNullable<z.ZodInt>;
        rule: z.ZodString;
        dataset: z.ZodNullable<z.ZodString>;
        reason: z.ZodString;
        expires: z.ZodNullable<z.ZodString>;
        status: z.ZodEnum<{
            used: "used";
            unused: "unused";
            expired: "expired";
        }>;
        matchedCount: z.ZodInt;
    }, z.core.$strip>>;
    notes: z.ZodArray<z.ZodString>;
    audit: z.ZodObject<{
        product: z.ZodObject<{
            name: z.ZodString;
            version: z.ZodString;
        }, z.core.$strip>;
        configFile: z.ZodNullable<z.ZodString>;
        settings: z.ZodRecord<z.ZodString, z.ZodUnknown>;
        dictionaries: z.ZodRecord<z.ZodString, z.ZodNullable<z.ZodString>>;
        checksums: z.ZodNullable<z.ZodArray<z.ZodObject<{
            file: z.ZodString;
            sha256: z.ZodString;
        }, z.core.$strip>>>;
    }, z.core.$strip>;
}, z.core.$strip>;
type Report = z.infer<typeof reportSchema>;

declare const FORMATS: readonly ["text", "json", "markdown", "html", "xlsx", "csv", "sarif", "junit", "csdrg"];
type Format = (typeof FORMATS)[number];
interface RenderOptions {
    /** Whether text may hold the terminal's colours. */
    readonly color?: boolean;
    /** The columns that text may fill. */
    readonly width?: number;
}

/** Milliseconds, summed over all studies. */
interface Timing {
    /** In the order in which they first ran. */
    readonly phases: Record<string, number>;
    /** By rule id, slowest first. */
    readonly rules: Record<string, number>;
}

interface ValidateOptions extends Settings {
    /** The folder that paths are relative to. By default the working folder. */
    readonly root?: string;
    /** The configuration file, or false for none. By default sdtm-gate.yml is looked for. */
    readonly config?: string | false;
    /** Settings that the configuration file and these options both overrule. */
    readonly defaults?: Settings;
    /** Whose configuration, waivers and rules give the verdict. By default the head's. */
    readonly configFrom?: 'head' | 'base';
    /** Rules made with `defineRule`. They run beside the local rules, also where `builtin` is false. */
    readonly customRules?: readonly Rule[];
    /** Where `maxLocations` is not set: how many locations to list in all, beyond the usual number for each result. */
    readonly totalLocations?: number;
    /** Called with the settings in force, before any data are read. */
    readonly onSettings?: (settings: Settings) => void;
    /** Called as each file is read, with the share of all bytes that is done. */
    readonly onProgress?: (file: string, share: number) => void;
    /** Called once, at the end. */
    readonly onTiming?: (timing: Timing) => void;
}

type DatasetRecord = Readonly<Record<string, Value | undefined>>;
interface DatasetOptions {
    readonly label?: string;
    /** The variables, in order. Without it they are the records' keys, and numeric where all values are numbers. */
    readonly variables?: readonly (Pick<Variable, 'name'> & Partial<Variable>)[];
}
/** A dataset from records that a program holds in memory. */
declare function datasetFromRecords(name: string, records: readonly DatasetRecord[], options?: DatasetOptions): Dataset;

/** The gate's verdict on a study that was validated in memory, as a report that `render` takes. */
declare function createReport(study: ValidationReport, { failOn }?: Pick<Settings, 'failOn'>): Report;

/** Reads a stored JSON report. `file` names it in the UsageError for one that is malformed or of a newer format. */
declare function parseReport(json: string, file?: string): Report;

/** Validates studies on disk, as the command line does. Rejects with UsageError where it cannot judge. */
declare function validate(options?: ValidateOptions): Promise<Report>;
/** A report as text or, for `xlsx` and `csv`, as bytes. */
declare function render(report: Report, format: Format, options?: RenderOptions): Promise<string | Uint8Array>;
/** Runs rules on datasets that a program holds in memory. For files, call `validate`. */
declare class ValidationEngine extends Engine {
    /** Registers the built-in rules. */
    registerDefaults(): this;
}

export { CATEGORIES, Column, Dataset, FORMATS, RowSet, SEVERITIES, Study, UsageError, ValidationEngine, ValidationReport, createReport, datasetFromRecords, defineRule, equals, isAfter, isBefore, isBlank, isFilled, locationSchema, matches, not, numberThat, oneOf, parseDate, parseReport, render, reportSchema, validate, validationReportSchema, validationResultSchema };
export type { Category, DatasetContext, DatasetOptions, DatasetRecord, DefineContext, EngineOptions, Format, IsoDate, Location, RenderOptions, Report, ResultFilter, Rule, Settings, Severity, StudyContext, ValidateOptions, Validation, ValidationResult, Value, Variable };
