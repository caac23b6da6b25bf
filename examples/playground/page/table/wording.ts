const REWORDINGS: [flags: RegExp, forPage: string][] = [
  [/add --header-line (\d)/, "set the header line to $1, under Options"],
  [/--header-line names/, "Options can name"],
  [/which --columns or --keep can name/, "which you can name as columns, under Options"],
  [/see --delimiter and --header-line/, "set the delimiter and the header line, under Options"],
  [/ If [^.]*add --table \w+\.|, or if [^.]*add --table \w+/, ""],
  [/ --keep file shows.*/, ""],
];

/** The readers' advice names flags of the command line, where the page has options. */
export function forThisPage(message: string): string {
  return REWORDINGS.reduce((text, [flags, forPage]) => text.replace(flags, forPage), message);
}
