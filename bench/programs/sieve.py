def main():
    crossed = [0] * 8000000
    count = 0
    for i in range(2, 8000000):
        if crossed[i] == 0:
            count = count + 1
            if i < 2829:
                j = i * i
                while j < 8000000:
                    crossed[j] = 1
                    j = j + i
    print(count)


main()
