import type { Counselling } from '@avantan/counselling';
import { EventStore, readImportProgress } from '@avantan/event-store';
import { Field, Float, ObjectType, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { CounsellingType } from '../counsellings/counselling.types';

@ObjectType('ImportProgress')
class ImportProgressType {
  @Field({ description: 'READING, CHECKING or STORING.' }) stage!: string;
  @Field(() => Float, { description: 'Of that stage, from 0 to 1.' }) done!: number;
}

@Resolver(() => CounsellingType)
export class ImportProgressResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => ImportProgressType, { nullable: true, description: 'Operators. Null while no import runs.' })
  importProgress(@Parent() { id }: Counselling): Promise<ImportProgressType | undefined> {
    return readImportProgress(this.store.db, id);
  }
}
