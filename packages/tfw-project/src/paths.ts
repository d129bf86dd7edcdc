// `tfw-project/paths`: paths and URLs, as a project spells them.
export {
  below,
  decodePath,
  encodePath,
  folderOf,
  foldersAbove,
  isIn,
  isIndexName,
  isMarkdown,
  joinPath,
  leavesRoot,
  nameOf,
  relativeUrl,
  routeOf,
  schemeOf,
  stemOf,
} from './files/paths.ts'
