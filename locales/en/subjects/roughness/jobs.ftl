roughness-job = the roughness { $name } { $value }
roughness-job-means = { $name } { $value }: { $name ->
        [Ra] the arithmetic mean deviation of the profile
       *[Rz] the ten-point height of irregularities
    } is at most { $value } µm. The smaller the number, the smoother the surface.
roughness-job-corner = { $tick ->
        [1] In the drawing's top right corner, with (√), it is the roughness of the remaining surfaces: all that have no sign of their own.
       *[0] In the drawing's top right corner it is the roughness of every surface, and with (√), of those that have no sign of their own.
    }
roughness-job-length = The sampling length is l = { $length } mm (GOST 2789-73).
roughness-job-no-conversion = Ra and Rz do not convert exactly. As a rule of thumb, Rz is 4 to 5 times Ra.
roughness-job-verdict = { $good ->
        [1] The surface is good: { $name } = { $value } µm is within
       *[0] The surface is not good: { $name } = { $value } µm is over
    } the { $limit } µm allowed.
roughness-job-of-heights = roughness from peaks and valleys that are measured from the mean line
roughness-job-heights = Rz = (Σyp + Σyv)/5 = { $Rz } µm; Rmax = { $Rmax } µm.
roughness-job-of-ordinates = Ra from the profile's distances to the mean line
roughness-job-ordinates = Ra = Σ|y|/n = { $total }/{ $n } = { $value } µm.
roughness-job-of-base = roughness from peaks and valleys that are measured from a line below the profile
roughness-job-over-base = Rz = (Σhmax − Σhmin)/5 = { $Rz } µm; Rmax = { $Rmax } µm.
