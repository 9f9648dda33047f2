import { EventStore } from '@avantan/event-store';
import { type Person, readPeople } from '@avantan/people';
import { Batches } from '@avantan/service';
import { Injectable } from '@nestjs/common';

const PEOPLE_IN_A_READ = 1000;

/** Reads that coincide, as for the rows of one page, are one query. */
@Injectable()
export class People {
  private readonly reads = new Batches<string, Person>((id, applicants) => readPeople(this.store.db, id, applicants), {
    largest: PEOPLE_IN_A_READ,
  });

  constructor(private readonly store: EventStore) {}

  of(counselling: string, applicant: string): Promise<Person> {
    return this.reads.add(counselling, applicant);
  }
}
