import kafkajs from 'kafkajs';
import lz4 from 'lz4js';
import snappy from 'snappyjs';
import { ZSTDDecoder } from 'zstddec/stream';

const XERIAL_MAGIC = Buffer.from('\x82SNAPPY\0', 'latin1');
const XERIAL_HEADER = 16;

/** A broker or topic can impose any codec on what it stores, and kafkajs reads only gzip. */
export function addCodecs(): void {
  const { CompressionCodecs, CompressionTypes } = kafkajs;
  const reader = (expand: (bytes: Buffer) => Uint8Array | Promise<Uint8Array>) => () => ({
    decompress: async (bytes: Buffer) => Buffer.from(await expand(bytes)),
  });
  CompressionCodecs[CompressionTypes.Snappy] = reader(unsnappy);
  CompressionCodecs[CompressionTypes.LZ4] = reader(lz4.decompress);
  CompressionCodecs[CompressionTypes.ZSTD] = reader(unzstd);
}

/** Java writes Snappy as a header and then blocks, each after its length. Other clients write one bare block. */
function unsnappy(bytes: Buffer): Buffer {
  if (!bytes.subarray(0, XERIAL_MAGIC.length).equals(XERIAL_MAGIC)) return snappy.uncompress(bytes);
  const blocks: Buffer[] = [];
  for (let start = XERIAL_HEADER; start < bytes.length;) {
    const end = start + 4 + bytes.readUInt32BE(start);
    blocks.push(snappy.uncompress(bytes.subarray(start + 4, end)));
    start = end;
  }
  return Buffer.concat(blocks);
}

async function unzstd(bytes: Buffer): Promise<Buffer> {
  const decoder = new ZSTDDecoder();
  await decoder.init();
  const blocks: Uint8Array[] = [];
  for (const block of decoder.decodeStreaming([bytes])) {
    // On damaged data the decoder gives empty blocks without end.
    if (block.length === 0 && blocks.at(-1)?.length === 0) throw new Error('A batch is not valid zstd.');
    blocks.push(block);
  }
  return Buffer.concat(blocks);
}
