export { alertMarker, type Tone, toneOf } from '../markdown/callouts.ts'
