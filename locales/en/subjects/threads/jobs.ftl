thread-job = the thread { $thread }
thread-job-pitches = the pitch of M{ $d }
thread-job-classes = the thread class { $classes }
thread-job-coarse = The coarse pitch is P = { $pitch } mm; a designation leaves it out.
thread-job-no-coarse = This diameter has no coarse pitch.
thread-job-fine = Fine pitches: { $pitches } mm.
thread-job-drill = The usual drill is about d − P = { $drill } mm. The nut’s minor diameter must come out within:
thread-job-class = { $field } is the class of { $part ->
        [nut] a nut: { $middle } on the pitch diameter, { $crest } on the minor
       *[bolt] a bolt: { $middle } on the pitch diameter, { $crest } on the major
    }. The digit is the grade, and the letter the fundamental deviation.
thread-job-which = For which thread? Such as M10 or M16×1.5.
thread-job-good = whether the { $nut ->
        [1] nut
       *[0] bolt
    } { $thread } is good
thread-job-verdict = By the measured diameters, the { $nut ->
        [1] nut
       *[0] bolt
    } is { $good ->
        [1] good
       *[0] not good
    }.
thread-job-virtual = The virtual pitch diameter is { $nut ->
        [1] D2 − (fP + fα)
       *[0] d2 + fP + fα
    } = { $value } mm, where fP = 1.732·δP = { $fP } µm and fα = 0.36·P·δ(α/2) = { $fa } µm.
thread-job-no-errors = No errors of pitch or of flank angle are given, so they are taken as zero.
thread-job-group = An engagement of { $length } mm is in group { $group }. The normal one, N, is over { $least } up to { $most } mm.
