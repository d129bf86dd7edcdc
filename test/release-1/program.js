// Run in project/. program.txt is what it printed with release 1.
import { remark } from 'remark'
import remarkTfwRefs from 'tfwc/remark-tfw-refs'
import { compile, createCompiler, markdownFiles } from 'tfwc/tfw-compiler'
import { openProject, summarizeTask, tasksOf } from 'tfwc/tfw-project'
import { createSite } from 'tfwc/tfw-site'

const print = (value) => console.log(JSON.stringify(value))

const project = openProject('.')
print(tasksOf(project).all.map((task) => summarizeTask(project, task).status))

const file = await remark().use(remarkTfwRefs).process({ path: 'README.md', value: 'D2 and TD-1' })
print(String(file))

const docs = await compile('.')
const page = docs.page('KNOWLEDGE.md')
print([page.output, page.url, page.title, docs.excerpt(page, 'd1').line])
print(docs.resolve('HL APP-1 §1', page).map(({ target }) => [target.source, target.anchor]))
print(docs.citedBy({ source: 'TECH_DEBT.md', anchor: 'td-1' }).length)
print(new Map(markdownFiles(docs)).has('handbook/boarding.md'))
print((await (await createSite(docs)).html(page)).includes('<tr id="d1">'))

const compiler = await createCompiler('.')
await compiler.compile()
print(compiler.check('README.md', '\nTD-8').map(({ line, ruleId, fatal }) => [line, ruleId, fatal]))
