formal-task-selective = Calculation of selective assembly
aim-selective = The parts are made to economical tolerances and sorted into size groups, and holes are assembled with shafts of the same group.
    .find = It is required to:
        find the limit deviations and the limits of the fit without sorting
        find the group tolerances and draw up the sorting chart
        draw the tolerance zones with their size groups
lead-selective-least = From the tightest of the conditions we find the calculated number of groups
stated-selective-groups = Rounding up, the number of groups is { $symbol } = { $value }.
stated-selective-groups-by-tolerance = Rounding up, the number of groups is { $symbol } = { $value }.
lead-selective-tolerance = We find the group tolerances of the hole and the shaft
lead-selective-deviation = We find the limit deviations of the hole and the shaft in this group
lead-selective-gap = We find the limits of the fit in this group
lead-selective-overall = From the end groups we find the limits for all the joints
selective-where-number = the group's number
selective-paper-table = Sorting chart
lead-selective-paper-table = Every group is worked in the same way; Table { $number } has the results.
selective-paper-group = Group
selective-paper-deviations = Deviations, µm
selective-paper-sizes = Sizes, mm
selective-paper-gaps = { $kinds ->
        [S] Clearances
        [N] Interferences
       *[both] Clearances and interferences
    }, µm
selective-paper-within = The joints of every group must satisfy
    .met = The conditions are met.
    .unmet = Not all the conditions are met.
lead-selective-figure = Figure { $number } shows the tolerance zones with their size groups.
selective-paper-result = With the number of groups n = { $count }, the joint { $fit } has { $kind ->
        [clearance] a clearance of { $second } to { $first } µm
        [interference] an interference of { $second } to { $first } µm
       *[transition] a clearance of at most { $first } µm and an interference of at most { $second } µm
    }.
selective-where-deviation = the { $name ->
        [ES] hole's upper
        [EI] hole's lower
        [es] shaft's upper
       *[ei] shaft's lower
    } deviation in group { $number }, µm
