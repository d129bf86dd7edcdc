export type Severity = 'error' | 'warning' | 'info'

/** Every finding that any stage makes: who makes it, and how grave it is by default. */
export const rules = {
  'no-project': ['tfw-project', 'error'],
  'invalid-config': ['tfw-project', 'error'],
  'duplicate-task': ['tfw-project', 'error'],
  'unreadable-file': ['tfw-project', 'error'],
  'limit-exceeded': ['tfw-project', 'error'],
  'unclear-encoding': ['tfw-project', 'warning'],
  'skipped-file': ['tfw-project', 'warning'],
  'unclear-draft': ['tfw-project', 'warning'],
  'withheld-source': ['tfw-project', 'warning'],
  'excluded-source': ['tfw-project', 'info'],
  'unclosed-comment': ['tfw-project', 'warning'],
  'merge-conflict': ['tfw-project', 'warning'],
  'no-history': ['tfw-project', 'info'],
  'invalid-state': ['tfw-project', 'info'],
  'unreadable-state': ['tfw-project', 'info'],
  'missing-source': ['tfw-manifest', 'error'],
  'missing-optional-source': ['tfw-manifest', 'warning'],
  'ignored-source': ['tfw-manifest', 'info'],
  'unpublished-markdown': ['tfw-manifest', 'info'],
  'output-conflict': ['tfw-manifest', 'warning'],
  'broken-link': ['tfw-manifest', 'warning'],
  'broken-anchor': ['tfw-manifest', 'warning'],
  'mended-link': ['tfw-manifest', 'warning'],
  'unsafe-link': ['tfw-manifest', 'warning'],
  'invalid-front-matter': ['tfw-frontmatter', 'warning'],
  'unresolved-citation': ['remark-tfw-refs', 'warning'],
  'ambiguous-citation': ['remark-tfw-refs', 'warning'],
  'missing-spot': ['remark-tfw-refs', 'warning'],
  'duplicate-definition': ['remark-tfw-refs', 'warning'],
  'undefined-id': ['remark-tfw-refs', 'off'],
  'stale-citation': ['remark-tfw-refs', 'info'],
  'lost-target': ['tfw-compiler', 'error'],
  'no-target': ['tfw-compiler', 'error'],
  'changed-target': ['tfw-compiler', 'error'],
  'duplicate-id': ['tfw-compiler', 'error'],
  'reworded-target': ['tfw-compiler', 'info'],
  'invalid-menu': ['tfw-nav', 'error'],
  'unmatched-menu-entry': ['tfw-nav', 'warning'],
  'ignored-menu-option': ['tfw-nav', 'warning'],
  'unsupported-setting': ['tfw-mkdocs', 'info'],
  'unsupported-syntax': ['tfw-mkdocs', 'warning'],
  'extra-cells': ['tfw-compiler', 'info'],
  'broken-snippet': ['tfw-compiler', 'warning'],
  'plugin-failed': ['tfw-compiler', 'error'],
  'page-failed': ['tfw-compiler', 'error'],
  'output-refused': ['tfw-compiler', 'error'],
  'download-failed': ['tfw-site', 'warning'],
} as const satisfies Record<string, readonly [source: string, severity: Severity | 'off']>

export type RuleId = keyof typeof rules

/** The input can't be compiled past these. */
export const blockingRules: readonly RuleId[] = [
  'no-project',
  'invalid-config',
  'duplicate-task',
  'plugin-failed',
  'output-refused',
]

/** After these a page would be missing or empty, which no setting or baseline may hide. */
export const mandatoryRules: readonly RuleId[] = [
  ...blockingRules,
  'limit-exceeded',
  'unreadable-file',
  'page-failed',
]
