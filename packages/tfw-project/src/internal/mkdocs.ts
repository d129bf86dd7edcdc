export {
  type ConfigFile,
  entriesIn,
  flagOf,
  type Listed,
  type LoadedConfig,
  loadConfig,
  mkdocsConfig,
  type Options,
  outsideRoot,
  pathFrom,
  patternsOf,
  recordOf,
  textsOf,
} from '../config/mkdocs-config.ts'
export { onlyHides } from '../project/privacy/mkdocs-plugins.ts'
