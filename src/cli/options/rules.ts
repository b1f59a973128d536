import type { Command } from 'commander'
import { InputError } from '../../model/input-error'
import type { ProblemDraft } from '../../model/problem'
import type { TimeWindow } from '../../model/time'
import { amount, duration, positive, timeWindow } from './values'

export interface RuleOptions {
  parkAtDepot?: boolean
  loadTransfer?: boolean
  depotHours?: TimeWindow
  maxShift?: number
  break?: number
  breakWindow?: TimeWindow
  serviceMinutes?: number
  unhitchMinutes?: number
  hitchMinutes?: number
  transferMinutes?: number
  speed?: number
  coupledSpeed?: number
  detourFactor?: number
}

export function addRuleOptions(command: Command): void {
  command
    .optionsGroup('Rules:')
    .option('--park-at-depot', 'the trailer may be parked at the depot')
    .option('--no-load-transfer', 'no goods move from trailer to truck')
    .option('--depot-hours <from-to>', 'when routes may be out, such as 06:00-18:00', timeWindow)
    .option('--max-shift <minutes>', 'the longest route, such as 540 or 9:00', duration)
    .option('--break <minutes>', 'the length of the rest break', duration)
    .option('--break-window <from-to>', 'when the break starts, such as 11:00-13:30', timeWindow)
    .option('--service-minutes <minutes>', 'service time of customers that have none', amount)
    .option('--unhitch-minutes <minutes>', 'time to unhitch the trailer', amount)
    .option('--hitch-minutes <minutes>', 'time to hitch it up', amount)
    .option('--transfer-minutes <minutes>', 'time to move goods from trailer to truck', amount)
    .option('--speed <km/h>', 'average speed where there is no road data', positive)
    .option('--coupled-speed <km/h>', 'the same with a trailer (default: --speed)', positive)
    .option('--detour-factor <factor>', 'road distance over straight-line distance', positive)
}

/** What no option mentions stays as the file has it. */
export function withRuleOptions(problem: ProblemDraft, options: RuleOptions): ProblemDraft {
  const { rules, travel, depot, customers } = problem
  const { depotHours, serviceMinutes } = options
  const minutes = options.break ?? rules.restBreak?.minutes
  const window = options.breakWindow ?? rules.restBreak?.window
  if (minutes && !window) throw new InputError('--break needs --break-window, such as 11:00-13:30.')
  if (window && minutes === undefined) throw new InputError('--break-window needs --break, such as 45.')
  if (depotHours && !depot) throw new InputError('--depot-hours needs a depot. Name one with --depot.')
  return {
    ...problem,
    depot: depot && depotHours ? { ...depot, window: depotHours } : depot,
    customers: serviceMinutes
      ? customers.map((each) => ({ ...each, serviceMinutes: each.serviceMinutes ?? serviceMinutes }))
      : customers,
    rules: {
      parkAtDepot: options.parkAtDepot ?? rules.parkAtDepot,
      loadTransfer: rules.loadTransfer && options.loadTransfer !== false,
      maxShiftMinutes: options.maxShift ?? rules.maxShiftMinutes,
      restBreak: minutes && window ? { minutes, window } : undefined,
      unhitchMinutes: options.unhitchMinutes ?? rules.unhitchMinutes,
      hitchMinutes: options.hitchMinutes ?? rules.hitchMinutes,
      transferMinutes: options.transferMinutes ?? rules.transferMinutes,
    },
    travel: {
      ...travel,
      soloKmh: options.speed ?? travel.soloKmh,
      coupledKmh: options.coupledSpeed ?? options.speed ?? travel.coupledKmh,
      detourFactor: options.detourFactor ?? travel.detourFactor,
    },
  }
}
