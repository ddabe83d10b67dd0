// The package's usual declarations bring in all of Node's, which shared code and the renderer must not see.
declare module 'papaparse/papaparse.min.js' {
  const Papa: {
    unparse(
      rows: readonly (readonly (string | number)[])[],
      options: { quotes: (cell: unknown) => boolean },
    ): string
  }
  export default Papa
}
