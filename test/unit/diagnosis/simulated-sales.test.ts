import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { measureDiagnosis } from '../../benchmarks/diagnosis'
import { LANGUAGES } from '../../support/sales/languages'

test('each language’s texts fit each of its code pages', () => {
  for (const { pages, ...texts } of LANGUAGES) {
    const text = Object.values(texts).join()
    for (const page of pages) expect(iconv.decode(iconv.encode(text, page), page)).toBe(text)
  }
})

test('a small sample of simulated sales meets the benchmark’s targets', () => {
  const { spoilt, good } = measureDiagnosis(1, 12)
  expect(spoilt.right / spoilt.cases).toBeGreaterThanOrEqual(0.95)
  expect(spoilt.wrong / spoilt.cases).toBeLessThanOrEqual(0.01)
  expect(good.right).toBe(good.cases)
}, 120_000)
