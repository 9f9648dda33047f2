import { CompressionCodecs, CompressionTypes } from 'kafkajs';
import snappy from 'snappyjs';
import { addCodecs } from './codecs';

addCodecs();

it('reads Snappy as clients that are not in Java write it', async () => {
  const bare = snappy.compress(Buffer.from('a seat'));
  expect(String(await CompressionCodecs[CompressionTypes.Snappy]().decompress(bare))).toBe('a seat');
});

it('rejects a damaged zstd batch', async () => {
  const damaged = Buffer.from('28b52ffd0058ffffffffffffffff', 'hex');
  await expect(CompressionCodecs[CompressionTypes.ZSTD]().decompress(damaged)).rejects.toThrow('not valid zstd');
});
