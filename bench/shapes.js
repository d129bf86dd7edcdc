// Projects of shapes that invite quadratic work, each made at any size.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1))

export const shapes = [
  {
    name: 'Files of one name that each cite it',
    size: 2000,
    files: (size) =>
      Object.fromEntries(
        times(size, (at) => [
          `tasks/APP-${at}__x/notes.md`,
          '# Notes\n\nSee notes.md, `notes.md` §1 and [the old ones](old/notes.md).\n\n## 1. Plan\n',
        ]),
      ),
  },
  {
    name: 'Broken anchors on one page',
    size: 10_000,
    files: (size) => ({
      'knowledge/long.md': times(size, (at) => `## Heading ${at}\n\n[up](#heding-${at})\n\n`).join(
        '',
      ),
    }),
  },
]
