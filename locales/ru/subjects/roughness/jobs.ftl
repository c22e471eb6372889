roughness-job = шероховатость { $name } { $value }
roughness-job-means = { $name } { $value }: { $name ->
        [Ra] среднее арифметическое отклонение профиля
       *[Rz] высота неровностей по десяти точкам
    } не больше { $value } мкм. Чем меньше число, тем глаже поверхность.
roughness-job-corner = { $tick ->
        [1] В правом верхнем углу чертежа, со знаком (√), это шероховатость остальных поверхностей: всех, у которых нет своего знака.
       *[0] В правом верхнем углу чертежа это шероховатость всех поверхностей детали, а со знаком (√) — тех, у которых нет своего знака.
    }
roughness-job-length = Базовая длина l = { $length } мм (ГОСТ 2789-73).
roughness-job-no-conversion = Точного пересчёта между Ra и Rz нет. Для прикидки берут Rz в 4–5 раз больше Ra.
roughness-job-verdict = { $good ->
        [1] Поверхность годна: { $name } = { $value } мкм не больше
       *[0] Поверхность не годна: { $name } = { $value } мкм больше
    } допустимых { $limit } мкм.
roughness-job-of-heights = шероховатость по выступам и впадинам, отсчитанным от средней линии
roughness-job-heights = Rz = (Σyp + Σyv)/5 = { $Rz } мкм; Rmax = { $Rmax } мкм.
roughness-job-of-ordinates = Ra по отклонениям профиля от средней линии
roughness-job-ordinates = Ra = Σ|y|/n = { $total }/{ $n } = { $value } мкм.
roughness-job-of-base = шероховатость по выступам и впадинам, отсчитанным от линии под профилем
roughness-job-over-base = Rz = (Σhmax − Σhmin)/5 = { $Rz } мкм; Rmax = { $Rmax } мкм.
