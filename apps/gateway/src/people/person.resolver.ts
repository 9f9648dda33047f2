import { changePerson } from '@avantan/people';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { quote } from '@avantan/market';
import { emailIn, mobileIn, nameIn } from '@avantan/market-files';
import { logger } from '@avantan/service';
import { Args, Context, Mutation, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import type { ApplicationView } from '../applications/application-view';
import { ApplicationType } from '../applications/application.types';
import { changedText } from '../graphql/changed-text';
import { People } from './people';
import { CorrectPersonInput, Language, SetLanguageInput } from './people.types';

@Resolver(() => ApplicationType)
export class PersonResolver {
  constructor(
    private readonly people: People,
    private readonly store: EventStore,
  ) {}

  @ResolveField(() => String, { nullable: true, description: 'From the roll. Null if it gave none, or it was erased.' })
  async name(@Parent() { counselling, applicant }: ApplicationView): Promise<string | null> {
    return (await this.people.of(counselling.id, applicant)).name;
  }

  @ResolveField(() => String, { nullable: true })
  async email(@Parent() { counselling, applicant }: ApplicationView): Promise<string | null> {
    return (await this.people.of(counselling.id, applicant)).email;
  }

  @ResolveField(() => String, { nullable: true, description: "With its country's code." })
  async mobile(@Parent() { counselling, applicant }: ApplicationView): Promise<string | null> {
    return (await this.people.of(counselling.id, applicant)).mobile;
  }

  @ResolveField(() => Language, { nullable: true, description: 'Of her messages.' })
  async language(@Parent() { counselling, applicant }: ApplicationView): Promise<string | undefined> {
    return (await this.people.of(counselling.id, applicant)).language?.toUpperCase();
  }

  @Mutation(() => Boolean, { description: 'Own. For her messages.' })
  async setLanguage(@Context('caller') caller: Caller, @Args('input') input: SetLanguageInput): Promise<boolean> {
    const applicant = await caller.enrolled(input.counselling, input.applicant);
    await changePerson(this.store.db, input.counselling, applicant, {
      language: input.language === 'HI' ? 'hi' : 'en',
    });
    return true;
  }

  @Mutation(() => Boolean, { description: 'Operators. Changes her name or her contacts.' })
  async correctPerson(@Context('caller') caller: Caller, @Args('input') input: CorrectPersonInput): Promise<boolean> {
    const { counselling } = input;
    const applicant = await caller.enrolled(counselling, input.applicant);
    await changePerson(this.store.db, counselling, applicant, {
      name: checked('name', input.name, nameIn, 'a name of at most 200 characters'),
      email: checked('email', input.email, emailIn, 'an email address'),
      mobile: checked(
        'mobile',
        input.mobile,
        mobileIn,
        "a mobile number: give ten digits, or + and the country's code",
      ),
    });
    // Whoever has her contacts can sign in as her.
    logger.info({ counselling, operator: caller.principal.subject, applicant }, 'a name or a contact was corrected');
    return true;
  }
}

function checked(
  name: string,
  given: string | null | undefined,
  read: (text: string) => string | undefined,
  wanted: string,
): string | null | undefined {
  const text = changedText(name, given);
  return text && (read(text) ?? raise({ code: 'BAD_USER_INPUT', message: `${quote(text)} is not ${wanted}.` }));
}
