task-transition = Transition fit
    .about = We find what share of the joints in a batch will have a clearance, and what share an interference.

transition-input = Fit
    .ask = A size with its fit, such as 45 H7/k6. You may begin with the size alone.
    .headings = { headings-fit }
transition-one-part = Both parts' classes are needed, as in 45 H7/k6: one part alone has no clearance.
transition-runout = Radial run-out tolerance
    .ask = That of the part on the shaft, such as 40 or 0.04 mm.
    .headings = run-out, runout, radial runout, allowed run-out
transition-reserve = Accuracy reserve factor
    .ask = A margin for errors of form and wear, usually 2…5.
    .headings = reserve factor, safety factor
    .symbols = K
transition-symbol-reserve = Kt
transition-add-runout = ➕ Run-out
transition-add-force = ➕ Pressing force

## Steps

transition-heading-scatter = The scatter of sizes
transition-heading-odds = Probabilities
transition-heading-extremes = Probable clearance and interference
transition-other-kind = This is not a transition fit. Its kind: { $kind }. The probabilities are found in the same way.
transition-assumed = We take each size as normally distributed about the middle of its zone, with its tolerance equal to 6σ.
transition-probable-T = Tprob
transition-probable-max = { $side }prob.max

transition-middle = Mean deviation of the { $side ->
        [hole] hole
       *[shaft] shaft
    }
    .idea = Sizes in the middle of the zone are the commonest. Find how far from the zero line that middle lies.
transition-T = Probable fit tolerance
    .idea = The extreme sizes of two parts hardly ever meet in one pair, so the squares of the tolerances are added, and not the tolerances.
transition-sigma = Standard deviation of the clearance
    .idea = The probable tolerance spans 3σ on each side of the mean.
transition-z = Standard score
    .idea = z says how many σ the mean clearance lies from zero. The mean clearance is the hole's mean deviation less the shaft's.
transition-phi = Laplace function
    .ask = Φ(z) is the area under the normal curve from 0 to z.
    .idea = It is the share of joints between the mean clearance and zero. Enter the table with the magnitude of z, to two places.
    .rule = The function is odd: Φ(−z) = −Φ(z). For z over 4 it is 0.5.
transition-P-clearance = Probability of clearance
    .idea = Half of the joints lie on each side of the mean. The area Φ(z) lies between the mean and the boundary of clearance and interference.
transition-P-interference = Probability of interference
transition-Smax = Largest probable clearance
    .idea = In practice the curve ends 3σ from its mean. Go that far from the mean clearance, towards the clearances.
transition-Nmax = Largest probable interference
    .idea = In practice the curve ends 3σ from its mean. Go that far from the mean clearance, towards the interferences.
transition-negative = { $side ->
        [S] The minus means that there is no clearance: { $value } µm is the smallest probable interference.
       *[N] The minus means that there is no interference: { $value } µm is the smallest probable clearance.
    }
transition-check = Check: { $formula } = { $numbers } ≈ { $value } µm, which is the probable tolerance.
transition-excerpt = The Laplace function

transition-heading-runout = Run-out
transition-S-allowed = Largest clearance allowed
    .idea = The hub can shift by half the clearance, and the run-out is twice the shift. The clearance gets only a share of the run-out tolerance: the rest is a reserve.
transition-runout-ok = The fit keeps the run-out
    .question = Does the fit keep the run-out within its tolerance?
    .idea = The loosest joint of the batch runs out most.
    .rule = The fit will do if Smax ≤ [Smax].
    .numbers = Smax = { $Smax } µm, [Smax] = { $allowed } µm.
transition-heading-force = Pressing force
transition-no-interference = This fit never has an interference, so there is no pressure.
transition-force = Force to press on and off
    .idea = Either way, the friction in the tightest joint of the batch must be overcome.

## The result

transition-figure = Tolerance zones and scatter of { $fit }
transition-curve = Interference N and clearance S, µm
transition-share-clearance = With clearance: { $odds } % of joints
transition-share-interference = With interference: { $odds } % of joints
transition-summary-probable = Probable: { $values }
transition-summary-limits = Limits: { $values }
transition-runout-met = The fit keeps the run-out: Smax = { $Smax } µm, and { $allowed } µm is allowed.
transition-runout-unmet = The fit does not keep the run-out: Smax = { $Smax } µm, but only { $allowed } µm is allowed.
transition-runout-no-clearance = This fit never has a clearance, so it keeps the run-out.
transition-runout-other = The fit { $fit } would do: its largest clearance is { $Smax } µm.{ $finer ->
        [1] {" "}Its grade is finer, so its parts cost more.
       *[0] {""}
    }
transition-runout-no-other = Every recommended transition fit of this system has too large a clearance. An interference fit would have none.
transition-summary-force = Force to press on and off: { $force } N.
transition-no-force = { $crushed ->
        [1] The calculated pressing force is zero: assembly has only to crush the peaks.
       *[0] The parts go together without pressing.
    }

## Other right answers

transition-also-z = That is the mean interference over σ. We divide the mean clearance, so z goes on with a minus.
transition-also-phi = That is the table's value. But z is negative and the function is odd, so Φ(z) goes on with a minus.
transition-also-smallest = The formula gives the same number with a minus: it is really the smallest probable { $side ->
        [S] interference
       *[N] clearance
    }.
transition-also-none = Indeed there is practically never { $side ->
        [S] a clearance
       *[N] an interference
    }: the formula gives a negative number.

## Mistakes: the name, and why

transition-misprint = the formula has z for Ec − ec. z has no unit, and cannot be added to micrometres.

mistake-transition-middle = Half the tolerance instead of the middle
    .why = The middle of a zone is half the sum of its deviations with their signs, not half their difference.
mistake-transition-sum = Tolerances simply added
    .why = The plain sum is the worst case. The probable tolerance is the root of the sum of the squares.
mistake-transition-root = Root not taken
    .why = Take the square root of the sum of the squared tolerances.
mistake-transition-three-sigma = 3σ and 6σ confused
    .why = The whole scatter is 6σ, and from its middle to its edge is 3σ.
mistake-transition-z-sign = z with the wrong sign
    .why = The shaft's mean deviation is subtracted from the hole's: z is positive when the mean is a clearance.
mistake-transition-z-tolerance = Divided by the tolerance, not σ
    .why = The mean clearance is divided by σ, not by the probable tolerance.
mistake-transition-other-table = Another table of Φ(z)
    .why = That is the area from −∞ to z, or from −z to z. We need the area from 0 to z, whose size is at most 0.5.
mistake-transition-no-half = Φ(z) without the half
    .why = Φ(z) is only the area between the mean and zero. It is added to half of the whole area, 0.5, or subtracted from it.
mistake-transition-other-area = Clearance and interference confused
    .why = That is the area on the other side of zero. Clearance is more likely when the middle of the hole's zone lies above the shaft's, and interference when below.
mistake-transition-shift = Mean clearance with the wrong sign
    .why = The mean clearance Ec − ec, with its sign, is added to 3σ for the clearance and subtracted from 3σ for the interference.
mistake-transition-limit = The limit instead of the probable value
    .why = That is the extreme case, from the limit deviations. The probable value lies 3σ from the mean.
mistake-transition-probable = The probable interference instead of the limit
    .why = The press must assemble any pair of good parts, so Nmax comes from the limit deviations.
mistake-transition-area = Area without π
    .why = Friction acts over the whole cylindrical surface, whose area is π·d·l.
mistake-runout-reserve = Reserve factor misapplied
    .why = The reserve makes the allowed clearance smaller: the run-out tolerance is divided by Kt.
mistake-runout-shift = Shift and run-out confused
    .why = A clearance S gives a shift of S/2, and the run-out is twice the shift, which is S. No further factor of 2 is needed.
mistake-runout-verdict = Wrong verdict on the run-out
    .why = It is the fit's largest clearance, not its interference, that must not exceed the clearance allowed.
