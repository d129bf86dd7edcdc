// Each option of the two menu files, and of `nav` in tfwc.yaml, changes the menu of one small tree.
import { manifestOf } from 'tfw-manifest'
import { buildNav } from 'tfw-nav'
import { createProject } from 'tfw-project'
import { describe, expect, test } from 'vitest'

const titled = (title) => `---\ntitle: ${title}\n---\n`
const tree = {
  'b10.md': titled('Ash'),
  'b9.md': titled('Yew'),
  'C.md': titled('elm'),
  'a_dir/index.md': titled('Oak'),
  'a_dir/z.md': titled('Fir'),
  'lone/deep/a.md': titled('Box'),
}
const draw = (items) =>
  items.map(({ title, children }) => (children ? `${title}(${draw(children)})` : title)).join(' ')

function navOf(files) {
  const project = createProject({ ...tree, ...files }, { plain: true })
  return buildNav(project, { manifest: manifestOf(project) })
}
const menuOf = (files) => draw(navOf(files).menu)
const [dir, lone] = ['A dir(Fir)', 'Lone(Deep(Box))']

test('with no menu file', () => {
  expect(menuOf({})).toBe(`Yew Ash elm ${dir} ${lone}`)
})

describe('.nav.yml', () => {
  test.each([
    ['nav: [C.md, {Tall: b9.md}, {Out: "https://example.org"}]', 'elm Tall Out'],
    ['nav: [{Group: [C.md, lone]}]', `Group(elm ${lone})`],
    ['nav: ["b*", C.md]', 'Yew Ash elm'],
    ['nav: ["*/"]', `${dir} ${lone}`],
    ['nav: ["lone/**/*.md"]', 'Box'],
    ['nav: [lone]\nappend_unmatched: true', `${lone} Yew Ash elm ${dir}`],
    ['sort: {direction: desc}', `elm Ash Yew ${lone} ${dir}`],
    ['sort: {type: alphabetical}', `elm Ash Yew ${dir} ${lone}`],
    ['sort: {type: alphabetical, ignore_case: true}', `Ash Yew elm ${dir} ${lone}`],
    ['sort: {by: title}', `Ash elm Yew ${dir} ${lone}`],
    ['sort: {sections: first}', `${dir} ${lone} Yew Ash elm`],
    ['sort: {sections: mixed}', `${dir} Yew Ash elm ${lone}`],
    ['nav: ["**/[za].md"]', 'Fir Box'],
    ['nav: ["**/[za].md"]\nsort: {by: filename}', 'Box Fir'],
    ['ignore: "b*"', `elm ${dir} ${lone}`],
    ['ignore: [a.md]', `Yew Ash elm ${dir}`],
    ['ignore: [/a.md]', `Yew Ash elm ${dir} ${lone}`],
    ['flatten_single_child_sections: true', `Yew Ash elm Box ${dir}`],
    ['preserve_directory_names: true', 'Yew Ash elm a_dir(Fir) lone(deep(Box))'],
    ['use_index_title: true', `Yew Ash elm Oak(Fir) ${lone}`],
    ['nav: [{glob: "b*", sort: {direction: desc}}]', 'Ash Yew'],
    ['nav: [{glob: "*.md", ignore: C.md}]', 'Yew Ash'],
    ['nav: [{glob: "l*", flatten_single_child_sections: true}]', 'Box'],
    ['nav: [{glob: "a*", preserve_directory_names: true}]', 'a_dir(Fir)'],
    ['nav: [{glob: "a*", use_index_title: true}]', 'Oak(Fir)'],
  ])('%j', (text, menu) => {
    expect(menuOf({ '.nav.yml': text })).toBe(menu)
  })

  test.each([
    ['nav: ["l*"]', 'title: Alone', 'Alone(Deep(Box))'],
    ['nav: ["l*", C.md]', 'hide: true', 'elm'],
    ['nav: [lone]', 'hide: true', lone],
    ['nav: [{Given: lone}]', 'title: Alone', 'Given(Deep(Box))'],
    ['nav: [lone]\nignore: a.md', 'ignore: x.md', lone],
    ['nav: [lone, C.md]\nignore: a.md', 'ignore: [$inherit, x.md]', 'elm'],
    ['nav: [{glob: "l*", append_unmatched: true}]', 'nav: []', lone],
    ['nav: [lone]\npreserve_directory_names: true', 'preserve_directory_names: false', lone],
  ])('%j above %j', (top, inner, menu) => {
    expect(menuOf({ '.nav.yml': top, 'lone/.nav.yml': inner })).toBe(menu)
  })
})

describe('.pages', () => {
  const orders = [
    ['order: desc', `${lone} Yew Ash ${dir} elm`],
    ['order: asc', `elm ${dir} Ash Yew ${lone}`],
    ['sort_type: natural', `elm ${dir} Yew Ash ${lone}`],
    ['ignore_case: true', `${dir} Ash Yew elm ${lone}`],
    ['order_by: title', `${dir} Ash ${lone} Yew elm`],
    ['collapse_single_pages: true', `elm Ash Yew ${dir} Box`],
  ]

  test.each([
    ...orders,
    ['nav: [lone, "...", C.md]', `${lone} Ash Yew ${dir} elm`],
    ['nav: [{Tall: b9.md}, {Group: [C.md]}]', 'Tall Group(elm)'],
    ['arrange: [lone]', `${lone} elm Ash Yew ${dir}`],
    ['arrange: ["...", C.md]', `Ash Yew ${dir} ${lone} elm`],
    ['nav: ["... | b*"]', 'Ash Yew'],
    ['nav: ["... | regex=\\\\d\\\\d"]', 'Ash'],
    ['nav: ["... | flat | lone/**"]', 'Box'],
  ])('%j', (text, menu) => {
    expect(menuOf({ '.pages': text })).toBe(menu)
  })

  test.each(orders)('%j in tfwc.yaml', (text, menu) => {
    expect(menuOf({ 'tfwc.yaml': `nav: {${text}}` })).toBe(menu)
  })

  test.each([
    ['title: Alone', 'Alone(Deep(Box)) elm'],
    ['hide: true', 'elm'],
    ['collapse: true', 'Deep(Box) elm'],
    ['collapse_single_pages: true', 'Box elm'],
  ])('%j in a folder', (text, menu) => {
    expect(menuOf({ '.pages': 'nav: [lone, C.md]', 'lone/.pages': text })).toBe(menu)
  })
})

describe('tfwc.yaml', () => {
  test('section_indexes', () => {
    expect(menuOf({ 'tfwc.yaml': 'nav: {section_indexes: false}' })).toContain('A dir(Oak Fir)')
  })

  test.each([
    ['nav: [C.md, "..."]', `elm Ash Yew ${dir} ${lone}`],
    ['nav: ["b*"]', 'Yew Ash'],
  ])('filename, with %j in the file', (text, menu) => {
    expect(menuOf({ 'tfwc.yaml': 'nav: {filename: .menu}', '.menu': text })).toBe(menu)
  })

  test.each([
    ['', '.pages', 'nav: [x.md]', ['error']],
    ['strict: false', '.pages', 'nav: [x.md]', ['warning']],
    ['', '.nav.yml', 'nav: ["x*"]', [undefined]],
    ['', '.nav.yml', 'nav: [{glob: "x*", ignore_no_matches: true}]', []],
    ['logs: {no_matches: error}', '.nav.yml', 'nav: ["x*"]', ['error']],
    ['logs: {root_title: info}', '.nav.yml', 'title: Top', ['info']],
    ['logs: {root_hide: error}', '.nav.yml', 'hide: true', ['error']],
  ])('%j sets the level for %s with %j', (settings, name, text, levels) => {
    const { findings } = navOf({ 'tfwc.yaml': `nav: {${settings}}`, [name]: text })
    expect(findings.map(({ severity }) => severity)).toEqual(levels)
  })
})
