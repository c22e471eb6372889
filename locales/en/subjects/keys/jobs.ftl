key-job = the parallel key for a { $d } mm shaft
key-job-joint = a keyed joint on a { $d } mm shaft
key-job-section = the parallel key { $size }
key-job-sizes = Key b × h = { $b }×{ $h } mm, for shafts of { $shafts } mm (GOST 23360-78).
key-job-depths = Keyway depths: t1 = { $t1 } in the shaft, t2 = { $t2 } mm in the hub, each { $tolerance }.
key-job-lengths = Lengths from { $least } to { $most } mm.
key-job-no-section = GOST 23360-78 has no parallel key of { $b }×{ $h }. Give the shaft’s diameter, such as “key 45”.
key-job-no-width = GOST 23360-78 has no parallel key { $b } mm wide.
key-job-other-section = A { $b }×{ $h } key is not the one for this shaft.
key-job-woodruff-shaft = a Woodruff key for a shaft of { $d } mm
key-job-woodruff = the Woodruff key { $b }×{ $h }
key-job-woodruff-sizes = The key is b × h = { $b }×{ $h } mm, of diameter { $D } mm. It { $purpose ->
        [torque] carries torque
       *[locating] locates a part
    } on shafts of { $shafts } mm (GOST 24071-97).
key-job-woodruff-depths = Slot depths: t1 = { $t1 } ({ $shaft }) in the shaft, t2 = { $t2 } ({ $hub }) mm in the hub.
key-job-no-woodruff = Our table has no Woodruff key { $b }×{ $h }. Give the shaft's diameter, as in “Woodruff key 20”.
key-job-slot = The { $slot ->
        [shaft] shaft's
       *[hub] hub's
    } slot { $b }{ $field }: { $upper }/{ $lower } µm.
key-job-over-slots = d − t1 = { $shaft }; d + t2 = { $hub } mm.
