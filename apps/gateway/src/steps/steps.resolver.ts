import {
  type Counselling,
  marksOn,
  matrixSeat,
  stateOf,
  type StepRule,
  stepsDue,
  unlessOfficerFor,
} from '@avantan/counselling';
import { EventStore, type History, readNotes } from '@avantan/event-store';
import { Context, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import type { ApplicationView } from '../applications/application-view';
import { ApplicationType } from '../applications/application.types';
import { stepView } from '../counsellings/round-rules.types';
import { AllotmentType } from '../results/results.types';
import { StepMessageType, StepStatusType } from './step.types';

type StepStatusView = StepStatusType & History & { readonly step: StepRule; readonly counselling: Counselling };

export function stepsOf({ application, events }: History, counselling: Counselling): StepStatusView[] {
  return (matrixSeat(application) ? stepsDue(counselling) : []).map((step) => ({
    ...stepView(step),
    state: stateOf(application, step, counselling.seats),
    ...{ application, events, step, counselling },
  }));
}

@Resolver(() => ApplicationType)
export class ApplicationStepsResolver {
  @ResolveField(() => [StepStatusType], { description: 'Empty if she holds no seat, or a granted one.' })
  steps(@Parent() view: ApplicationView): StepStatusView[] {
    return stepsOf(view, view.counselling);
  }
}

@Resolver(() => AllotmentType)
export class HolderStepsResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => [StepStatusType], { nullable: true, description: 'Null except in `holders`.' })
  async steps(
    @Parent() { applicant, heldIn }: AllotmentType & { readonly heldIn?: Counselling },
  ): Promise<StepStatusView[] | null> {
    return heldIn ? stepsOf(await this.store.history(heldIn, applicant), heldIn) : null;
  }
}

@Resolver(() => StepStatusType)
export class StepMessagesResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => [StepMessageType], {
    description: "Oldest first. Empty except to her and to the step's officers.",
  })
  async messages(@Context('caller') { principal }: Caller, @Parent() view: StepStatusView): Promise<StepMessageType[]> {
    const { application, events, step, counselling } = view;
    if (principal.role !== 'applicant' && unlessOfficerFor(principal, step)) return [];
    const said = marksOn(application, step, counselling.seats)
      .filter(({ state }) => state !== 'CONFIRMED')
      .map(({ state, version }) => ({ ...events.find((event) => event.version === version)!, state }));
    const noteOn = await readNotes(this.store.db, counselling.id, said);
    return said.map((one) => ({ ...one, by: one.metadata.actor.role, text: noteOn(one) ?? null }));
  }
}
