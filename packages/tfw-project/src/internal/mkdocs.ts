export {
  type ConfigFile,
  entriesIn,
  type Listed,
  type LoadedConfig,
  loadConfig,
  mkdocsConfig,
  type Options,
  outsideRoot,
  pathFrom,
  patternsOf,
} from '../config/mkdocs-config.ts'
export { onlyHides } from '../project/privacy/mkdocs-plugins.ts'
