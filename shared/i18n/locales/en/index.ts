import core from './core.json'

export const catalog = { ...core }
