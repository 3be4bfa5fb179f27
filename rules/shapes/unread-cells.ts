import { RowSet, type Dataset, type DatasetContext, type Rule, type Study } from '../../src/engine/authoring.js';

/** The records whose file gives one of these variables something of the wrong type. Such a cell reads as blank. */
export function unreadCells({ problems }: Study, dataset: Dataset, names: readonly string[]): RowSet {
  const resolved = names.map((name) => dataset.resolve(name));
  const unread = problems.filter(({ kind, variable = '' }) => kind === 'value-type' && resolved.includes(variable));
  if (unread.length === 0) return dataset.none;
  return dataset.byPart(dataset.none).reduce((all, { part, offset }) => {
    const own = unread.filter((problem) => problem.file === part.source?.file && problem.dataset === part.name);
    const isUnread = (row: number): boolean =>
      row >= offset && row < offset + part.recordCount && own.some(({ rows }) => rows?.has(row - offset));
    return own.length === 0 ? all : all.or(dataset.all.filter(isUnread));
  }, dataset.none);
}

/** The rule, silent on records where a variable that it speaks of was not read: that cell has its own finding. */
export function exceptUnreadCells(rule: Rule): Rule {
  if (rule.level === 'study' || rule.level === 'define') return rule;
  return {
    ...rule,
    evaluate(context: DatasetContext) {
      const report: DatasetContext['report'] = (place, details) => {
        const records = place instanceof RowSet ? { dataset: context.dataset, rows: place } : place;
        if ('rows' in records && !records.rows.isEmpty) {
          const { dataset, rows } = records;
          const unread = unreadCells(context.study, dataset, details.variables ?? []);
          context.report({ dataset, rows: unread.isEmpty ? rows : rows.except(unread) }, details);
        } else context.report(place, details);
      };
      rule.evaluate({ ...context, report });
    },
  };
}
