// `tfw-project/files`: reading a file as tfwc does.
export { decode } from './files/decode.ts'
export { limits } from './files/limits.ts'
export { outputRecord } from './files/listing.ts'
export { readYamlFile, type YamlFile } from './markdown/check-yaml.ts'
export type { KeyPath } from './markdown/yaml.ts'
export { toPath } from './open/open.ts'
