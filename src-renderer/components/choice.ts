import type { Component } from 'vue'

export interface Choice<Value> {
  readonly value: Value
  readonly label: string
  /** In a segmented control, shown in place of the label. */
  readonly icon?: Component
}
