/** Of the whole `data:` URL, and so under the server's limit however that is counted. */
const LONGEST = 96_000;
/** Enough for a letterhead in print. */
const WIDEST = 480;

/** Any picture that the browser can show, as a small PNG or WebP. Drawing it afresh also drops what a camera noted in it. */
export async function shrinkLogo(file: Blob): Promise<string> {
  // The content security policy lets pictures come from `data:`, and not from `blob:`.
  const image = Object.assign(new Image(), { src: await dataUrlOf(file) });
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  for (let scale = Math.min(1, WIDEST / Math.max(width, height)); ; scale *= 0.8) {
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [Math.ceil(width * scale), Math.ceil(height * scale)];
    const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    // Every applicant downloads it. A browser that cannot write WebP gives PNG.
    const url = canvas.toDataURL('image/webp', 0.9);
    if (url.length <= LONGEST) return url;
  }
}

function dataUrlOf(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(file);
  });
}
