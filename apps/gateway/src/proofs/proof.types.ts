import { Field, Int, ObjectType } from '@nestjs/graphql';
import { enumOf } from '../graphql/enum-of';
import { onDemand } from '../graphql/on-demand';

@ObjectType('Leaf', { description: 'A record, and its inclusion proof as in RFC 9162.' })
export class LeafType {
  @Field({ description: 'JSON text. The leaf is its UTF-8, byte for byte.' }) record!: string;
  @Field(() => Int, { description: 'From 0.' }) index!: number;
  @Field(() => [String]) path!: string[];
}

@ObjectType('Inclusion', { description: "Her record, under the `root` of a round's statement." })
export class InclusionType extends LeafType {
  @Field(() => [LeafType], {
    description: 'Under `closingRoot`: the programmes that she ranked above her seat, unless their ranks are hidden.',
    middleware: [onDemand],
  })
  closingRanks!: () => LeafType[];
}

export const LetterStanding = enumOf('LetterStanding', {
  HELD: 'The letter is genuine, and she holds its seat.',
  NOT_HELD: 'The letter is genuine, but she does not hold its seat now.',
  NOT_GENUINE: 'This server did not sign it, or it has been changed.',
});
