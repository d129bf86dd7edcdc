// A file's index depends on that file alone, so these hold whichever conventions its project uses.
export { habits } from '../tfw/habits.ts'
