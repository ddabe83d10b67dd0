// Loaded into Windows' Node before the product, to lock a file at an exact moment. The lock is Windows' own,
// and stops this process as it would any other.
const fs = process.getBuiltinModule('node:fs')
const { basename } = process.getBuiltinModule('node:path')

/** libuv's flag for opening a file without sharing it. */
const UV_FS_O_EXLOCK = 0x10000000
const { path, before, isForGood } = JSON.parse(process.env.LOCK_FILE)

const lock = () => fs.openSync(path, fs.constants.O_RDONLY | UV_FS_O_EXLOCK)
const isTarget = (other) => basename(String(other)) === basename(path)
let descriptor

/** Locks the file for the first call that names it, and lets go once that call has failed. */
function lockDuring(call) {
  if (descriptor !== undefined) return call()
  descriptor = lock()
  return call().catch((error) => {
    console.error(`The lock was met: ${error.code}`)
    if (!isForGood) fs.closeSync(descriptor)
    throw error
  })
}

const { readFile, rename } = fs.promises
if (before === 'start') lock()
if (before === 'read') {
  fs.promises.readFile = (file, options) =>
    isTarget(file) ? lockDuring(() => readFile(file, options)) : readFile(file, options)
}
if (before === 'replace') {
  fs.rename = (from, to, done) =>
    void (isTarget(to) ? lockDuring(() => rename(from, to)) : rename(from, to)).then(() => done(), done)
}
