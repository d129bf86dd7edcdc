// A project of the inputs that hosts are known to trip on.
export const decisions = (...rows) =>
  `| # | Decision |\n|-|-|\n${rows.map((row) => `| ${row} |\n`).join('')}`

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>\n'

/** Link text, and the page under `knowledge/` that says it. */
export const lookalikes = {
  'first plan': '01-plan.md',
  'second plan': '02-plan.md',
  'dotted version': 'v1.2/RF.md',
  'plain version': 'v12/RF.md',
  underscore: '_draft.md',
  'folder index': 'kiln/index.md',
  'folder namesake': 'kiln/kiln.md',
  'namesake in capitals': 'GLAZE.md',
  'folder in lower case': 'glaze/recipe.md',
  'marks in a name': 'Notes (old) [2]+!.md',
  cyrillic: 'План обжига.md',
}

export const placeholders = 'Use tasks/{ID}/<name>.md when n <5.'
export const title = 'RF: "Glaze" #2 for <task>'

export const awkwardProject = {
  'tfwc.yaml': 'allow_missing: true\n',
  'README.md': `# Pottery

We fire slowly (D24). The work is in APP-1; APP-77 never was.

${Object.entries(lookalikes)
  .map(([text, path]) => `- [${text}](<knowledge/${path}>)`)
  .join('\n')}
- [the title](knowledge/text.md#rf-glaze-2-for-task)
- [capitals](knowledge/GLAZE.md#same-title)
- [dashes](knowledge/text.md#cone-6----cone-10)
- [colon](knowledge/text.md#stagebisque)
- [repeat](knowledge/text.md#notes-1)
- [own id](knowledge/text.md#cooling)
- [named](knowledge/text.md#shelf)
`,
  'KNOWLEDGE.md': `# Knowledge\n\n${decisions('D1 | Use stoneware', 'D24 | Fire slowly')}`,
  ...Object.fromEntries(
    Object.entries(lookalikes).map(([text, path]) => [
      `knowledge/${path}`,
      `# Same title\n\nThis is the ${text} page.\n`,
    ]),
  ),
  'knowledge/text.md': `---
id: not/an/id
slug: /elsewhere
template: RF
tags: glaze
---

# ${title}

${placeholders}<br>

status:done, ref:D24, list:items[0] and map:key{a}.

import clay from 'the river'

<img src="../art/pot.svg" width="80"> <a href="../KNOWLEDGE.md#d1">raw link</a>

![Pot](../art/pot.svg) and [the log](<firing log.csv>).

## Cone 6 -- cone 10

## stage:bisque

## Notes

## Notes

## Let it rest { #cooling }

<a name="shelf"></a>The top shelf.
`,
  'knowledge/firing log.csv': 'hour,degrees\n1,100\n',
  'art/pot.svg': picture,
  'tasks/APP-1__kiln/HL-APP-1__kiln.md': '# yes\n\nSee D1.\n',
}

/** The same project after D24 went to a topic. */
export const movedDecision = {
  'KNOWLEDGE.md': `# Knowledge\n\n${decisions('D1 | Use stoneware')}`,
  'knowledge/firing.md': `# Firing\n\n${decisions('D24 | Fire slowly')}`,
}

export const secondTask = { 'tasks/APP-1__wheel/HL-APP-1__wheel.md': '# Wheel\n' }

/** For a site that reads the sources in place, where the awkward names are the host's affair. */
export const smallProject = {
  'tfwc.yaml': 'allow_missing: true\n',
  'README.md': '# Pottery\n\nWe fire slowly (D24): status:done, ref:D24.\n',
  'KNOWLEDGE.md': awkwardProject['KNOWLEDGE.md'],
}

/** Under TFW 3, where a container's own page moves and its index goes. */
export const currentProject = {
  ...smallProject,
  '.tfw/VERSION': '3.4.0\n',
  'README.md':
    '# Pottery\n\n## Now\n\nTD-4 is open, as is APP-2. See [the tasks](tasks/) and [the clay](tasks/APP-2__clay/).\n\n| ID | Status |\n|-|-|\n| APP-2 | Todo |\n',
  'tasks/DEBT-SNAPSHOT.md': `# Debt\n\n${decisions('TD-4 | Cracked shelf')}`,
  'tasks/APP-1__wheel/HL.md': '# Wheel\n',
  'tasks/APP-2__clay/order.txt': '',
}
