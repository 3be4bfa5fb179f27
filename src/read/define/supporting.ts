import type {
  DefineCodelist,
  DefineComment,
  DefineDocument,
  DefineMethod,
  DefineStandard,
  DefineTerm,
  DefineTerminology,
  DocumentReference,
  XmlDocument,
  XmlElement,
} from '../../data/define.js';
import {
  attributeOf,
  childNamed,
  childrenNamed,
  elementsNamed,
  integerOf,
  translatedText,
} from '../../data/define-xml.js';
import { Definitions, descriptionOf, isYes } from './definitions.js';

/** What datasets and variables refer to. */
export interface Supporting {
  readonly standards: Definitions<DefineStandard>;
  readonly terminology: Definitions<DefineTerminology>;
  readonly documents: Definitions<DefineDocument>;
  readonly comments: Definitions<DefineComment>;
  readonly methods: Definitions<DefineMethod>;
  readonly codelists: Definitions<DefineCodelist>;
}

export function readSupporting(xml: XmlDocument): Supporting {
  const all = (...names: string[]): XmlElement[] => elementsNamed({ xml }, ...names);
  const documents = new Definitions(all('def:leaf').map(readDocument));
  const comments = new Definitions(all('def:CommentDef').map((element) => readComment(element, documents)));
  const terminology = new Definitions(all('def:Standard').filter(isTerminology).map(readTerminology));
  const guides = all('def:Standard').filter((element) => !isTerminology(element));
  return {
    standards: new Definitions(
      guides.length > 0
        ? guides.map((element) => readStandard(element, 'Name', 'Version'))
        : all('MetaDataVersion')
            .filter((element) => attributeOf(element, 'def:StandardName') !== '')
            .map((element) => readStandard(element, 'def:StandardName', 'def:StandardVersion')),
    ),
    terminology,
    documents,
    comments,
    methods: new Definitions(all('MethodDef', 'def:ComputationMethod').map((it) => readMethod(it, documents))),
    codelists: new Definitions(all('CodeList').map((element) => readCodelist(element, terminology, comments))),
  };
}

export function readDocumentReferences(element: XmlElement, documents: Supporting['documents']): DocumentReference[] {
  return childrenNamed(element, 'def:DocumentRef').map((reference) => ({
    line: reference.line,
    document: documents.at(reference, 'leafID'),
    pages: childrenNamed(reference, 'def:PDFPageRef').map((page) => ({
      line: page.line,
      type: attributeOf(page, 'Type'),
      list: attributeOf(page, 'PageRefs').trim(),
      first: integerOf(page, 'FirstPage'),
      last: integerOf(page, 'LastPage'),
    })),
  }));
}

function isTerminology(element: XmlElement): boolean {
  const { Type: type, Name: name } = element.attributes;
  return type === 'CT' || name === 'CDISC/NCI';
}

function readStandard(element: XmlElement, name: string, version: string): DefineStandard {
  return {
    oid: attributeOf(element, 'OID'),
    line: element.line,
    name: attributeOf(element, name).trim(),
    version: attributeOf(element, version).trim(),
  };
}

function readTerminology(element: XmlElement): DefineTerminology {
  return {
    oid: attributeOf(element, 'OID'),
    line: element.line,
    publishingSet: attributeOf(element, 'PublishingSet').trim(),
    release: attributeOf(element, 'Version').trim(),
  };
}

function readDocument(element: XmlElement): DefineDocument {
  return {
    oid: attributeOf(element, 'ID'),
    line: element.line,
    href: attributeOf(element, 'xlink:href').trim(),
    title: childNamed(element, 'def:title')?.text.trim() ?? '',
  };
}

function readComment(element: XmlElement, documents: Supporting['documents']): DefineComment {
  return {
    oid: attributeOf(element, 'OID'),
    line: element.line,
    description: descriptionOf(element) || element.text.trim(),
    documents: readDocumentReferences(element, documents),
  };
}

function readMethod(element: XmlElement, documents: Supporting['documents']): DefineMethod {
  return {
    ...readComment(element, documents),
    name: attributeOf(element, 'Name'),
    type: attributeOf(element, 'Type'),
    expressions: childrenNamed(element, 'FormalExpression').map((expression) => ({
      context: attributeOf(expression, 'Context'),
      code: expression.text.trim(),
    })),
  };
}

function readCodelist(
  element: XmlElement,
  terminology: Supporting['terminology'],
  comments: Supporting['comments'],
): DefineCodelist {
  const external = childNamed(element, 'ExternalCodeList');
  return {
    oid: attributeOf(element, 'OID'),
    line: element.line,
    name: attributeOf(element, 'Name'),
    dataType: attributeOf(element, 'DataType'),
    code: nciCode(element),
    isNonStandard: isYes(element, 'def:IsNonStandard'),
    terminology: terminology.at(element, 'def:StandardOID'),
    terms: element.children.filter(isTerm).map(readTerm),
    dictionary: external
      ? {
          line: external.line,
          name: attributeOf(external, 'Dictionary').trim(),
          version: attributeOf(external, 'Version').trim(),
          href: attributeOf(external, 'href'),
        }
      : null,
    comment: comments.at(element, 'def:CommentOID'),
    element,
  };
}

function isTerm({ name, attributes }: XmlElement): boolean {
  return (name === 'CodeListItem' || name === 'EnumeratedItem') && attributes.CodedValue !== undefined;
}

function readTerm(element: XmlElement): DefineTerm {
  const decode = childNamed(element, 'Decode');
  return {
    line: element.line,
    value: attributeOf(element, 'CodedValue'),
    decode: decode ? translatedText(decode) : null,
    code: nciCode(element),
    isExtended: isYes(element, 'def:ExtendedValue'),
  };
}

function nciCode({ children }: XmlElement): string {
  const alias = children.find(
    ({ name, attributes }) => name === 'Alias' && /^nci:ExtCodeID$/i.test(attributes.Context ?? ''),
  );
  return attributeOf(alias, 'Name').trim();
}
