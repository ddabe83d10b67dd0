import { defineStore } from 'pinia'
import { ref } from 'vue'

export const BENCH_TOOLS = ['console', 'listen', 'conformance'] as const
export const INPUT_KINDS = ['hex', 'text', 'command'] as const
export type InputKind = (typeof INPUT_KINDS)[number]

/** What the tester had chosen and typed, kept while another screen is in front. */
export const useBench = defineStore('bench', () => ({
  tool: ref<(typeof BENCH_TOOLS)[number]>('console'),
  input: ref<InputKind>('hex'),
  keepPauses: ref(true),
  typed: ref({ hex: '', text: '' }),
  /** Oldest first. */
  sent: ref<Record<'hex' | 'text', string[]>>({ hex: [], text: [] }),
}))
