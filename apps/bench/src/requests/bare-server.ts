// The least that Nest and Mercurius can do for the two requests: no token, no check, and one statement each.
import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import { connect } from '@avantan/database';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Args, Field, GraphQLModule, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { MercuriusDriver, type MercuriusDriverConfig } from '@nestjs/mercurius';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { sql } from 'kysely';

@InputType('ChoiceInput')
class ChoiceInput {
  @Field(() => ID) programme!: string;
  @Field({ nullable: true }) category?: string;
}

@InputType('SubmitChoicesInput')
class SubmitChoicesInput {
  @Field(() => ID) counselling!: string;
  @Field(() => ID, { nullable: true }) applicant?: string;
  @Field({ nullable: true }) idempotencyKey?: string;
  @Field(() => [ChoiceInput]) choices!: ChoiceInput[];
}

@ObjectType('Receipt')
class Receipt {
  @Field(() => ID) id!: string;
  @Field(() => Int) version!: number;
}

@ObjectType('Seat')
class Seat {
  @Field(() => ID) programme!: string;
  @Field() pool!: string;
  @Field() category!: string;
}

const db = connect(process.env.DATABASE_URL!);
await sql`create table if not exists bare_lists (id uuid primary key, applicant text, choices json)`.execute(db);
await sql`
  create table if not exists bare_seats (applicant text primary key, programme text, pool text, category text);
  insert into bare_seats select distinct stream, '101-01', 'Gender-Neutral', 'OPEN' from events on conflict do nothing
`.execute(db);

@Resolver()
class BareResolver {
  @Mutation(() => Receipt)
  async submitChoices(@Args('input') { applicant, choices }: SubmitChoicesInput): Promise<Receipt> {
    const id = randomUUID();
    await sql`insert into bare_lists values (${id}, ${applicant}, ${JSON.stringify(choices)})`.execute(db);
    return { id, version: 1 };
  }

  @Query(() => Seat)
  async seat(@Args('applicant', { type: () => ID }) applicant: string): Promise<Seat | undefined> {
    const found =
      await sql<Seat>`select programme, pool, category from bare_seats where applicant = ${applicant}`.execute(db);
    return found.rows[0];
  }
}

const jit = Number(process.env.JIT);
@Module({
  imports: [GraphQLModule.forRoot<MercuriusDriverConfig>({ driver: MercuriusDriver, autoSchemaFile: true, jit })],
  providers: [BareResolver],
})
class BareModule {}

const app = await NestFactory.create(BareModule, new FastifyAdapter(), { logger: ['error'] });
await app.listen(0, '127.0.0.1');
process.on('disconnect', () => process.exit());
process.send!(await app.getUrl());
