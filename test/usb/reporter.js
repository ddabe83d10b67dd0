/** A line for each test as it ends, and last of all the names of those that failed. */
export default async function* report(events) {
  const failed = []
  let passed = 0
  for await (const { type, data } of events) {
    if (!['test:pass', 'test:fail'].includes(type) || data.skip) continue
    const { duration_ms: ms, error } = data.details
    yield `${error ? 'FAIL' : 'ok  '} ${data.name} (${Math.round(ms / 1000)} s)\n`
    if (error) {
      failed.push(data.name)
      yield `${error.cause?.stack ?? error.message}\n`
    } else passed++
  }
  yield `${passed} passed, ${failed.length} failed\n`
  for (const name of failed) yield `FAILED ${name}\n`
}
