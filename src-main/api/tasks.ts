/** Long calls that the renderer can cancel by name. */
export class Tasks {
  private readonly running = new Map<string, AbortController>()

  async run<T>(task: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController()
    this.running.set(task, controller)
    try {
      return await work(controller.signal)
    } finally {
      this.running.delete(task)
    }
  }

  cancel(task: string): void {
    this.running.get(task)?.abort()
  }

  cancelAll(): void {
    for (const controller of this.running.values()) controller.abort()
  }
}
