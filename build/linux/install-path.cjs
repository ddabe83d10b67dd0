// A deb is installed in /opt under the product's name, and a space in that path crashes Chromium's SUID
// sandbox. electron-builder has no setting for the path, nor a product name for one system alone.
module.exports = process.platform === 'linux' ? { productName: 'pole-display-studio' } : {}
